import { stylesheet } from '@markweft/themes'
import type { ViewerPart } from '../viewer/viewer'

/** The part that gives a viewer the CSS of the built-in themes: of all, or of the named ones. */
export function typography(options?: Parameters<typeof stylesheet>[0]): ViewerPart {
  const css = stylesheet(options)
  return () => ({ css })
}
