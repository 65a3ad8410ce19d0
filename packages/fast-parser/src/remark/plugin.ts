import type { Root } from 'mdast'
import { type Options, fromMarkdown as withMicromark } from 'mdast-util-from-markdown'
import type { Plugin } from 'unified'
import { parseDocument } from '../document'
import { opensFrontMatter, readFrontMatter } from './front-matter'
import { recognize, type Syntax } from './recognize'

/** Where remark's syntax plugins register. The types of these keys come with remark-parse. */
interface Registered {
  micromarkExtensions?: Options['extensions']
  fromMarkdownExtensions?: Options['mdastExtensions']
}

/**
 * Takes the place of remark-parse. CommonMark, remark-gfm and remark-frontmatter go to the fast parser. With any
 * other syntax plugin, micromark does the parsing, as it would under remark-parse.
 */
export const remarkFastParse: Plugin<[], string, Root> = function () {
  let syntax: Syntax | 'other' | undefined
  this.parser = (source) => {
    const data = this.data() as Registered
    const options = { extensions: data.micromarkExtensions ?? [], mdastExtensions: data.fromMarkdownExtensions ?? [] }
    // Plugins that come later have registered by the first parse, and the processor is frozen from then on.
    syntax ??= recognize(options)
    if (syntax === 'other') return withMicromark(source, options)
    if (!opensFrontMatter(source, syntax.fences)) return parseDocument(source, syntax.gfm)
    const head = readFrontMatter(source, options)
    return head ? parseDocument(source, syntax.gfm, head) : withMicromark(source, options)
  }
}
