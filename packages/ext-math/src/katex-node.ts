import { createRequire } from 'node:module'
import { type Katex, requireKatex } from './load'

let library: Katex | undefined

/** KaTeX with mhchem, read from the disk when it is first used. */
export const katex: Katex = {
  renderToString(tex, options) {
    library ??= requireKatex(createRequire(import.meta.url))
    return library.renderToString(tex, options)
  },
}
