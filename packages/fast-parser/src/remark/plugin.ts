import type { Root } from 'mdast'
import { type Options, fromMarkdown as withMicromark } from 'mdast-util-from-markdown'
import type { Plugin } from 'unified'
import { fromMarkdown } from '../from-markdown'
import { recognize, type Syntax } from './recognize'

/**
 * Takes the place of remark-parse. CommonMark and remark-gfm go to the fast parser. With any other syntax plugin,
 * micromark does the parsing, as it would under remark-parse.
 */
export const remarkFastParse: Plugin<[], string, Root> = function () {
  let syntax: Syntax | undefined
  this.parser = (source) => {
    // These are the keys under which remark's syntax plugins register. Their types come with remark-parse.
    const data = this.data() as {
      micromarkExtensions?: Options['extensions']
      fromMarkdownExtensions?: Options['mdastExtensions']
    }
    const options = { extensions: data.micromarkExtensions ?? [], mdastExtensions: data.fromMarkdownExtensions ?? [] }
    // Plugins that come later have registered by the first parse, and the processor is frozen from then on.
    syntax ??= recognize(options)
    return syntax === 'other' ? withMicromark(source, options) : fromMarkdown(source, { gfm: syntax === 'gfm' })
  }
}
