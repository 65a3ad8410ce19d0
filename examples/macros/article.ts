import { contextKey } from '@markweft/core'
import type { Macro } from '@markweft/ext-atref'

/** The application puts its own look-up under this key: a database query, say, for the reader at hand. */
export const Titles = contextKey<(path: string, signal: AbortSignal) => Promise<string | undefined>>('titles')

/** `@article:/path` becomes a link that has the article's title as its label. */
export const article: Macro = async (path, context) => {
  const title = await context.get(Titles)?.(path, context.signal)
  if (title === undefined) throw new Error(`there is no article at ${path}`)
  return { type: 'link', url: path, children: [{ type: 'text', value: title }] }
}
