import type { Root } from 'mdast'
import { parseDocument } from './document'

/** Options for `fromMarkdown`. */
export interface FromMarkdownOptions {
  /** Adds tables, task lists, strikethrough, footnotes and literal autolinks. Default false. */
  gfm?: boolean | undefined
}

/** Parses Markdown, as a string or in UTF-8, to the tree that mdast-util-from-markdown gives. */
export function fromMarkdown(source: string | Uint8Array, options: FromMarkdownOptions = {}): Root {
  return parseDocument(textOf(source), checkOptions(options))
}

function checkOptions(options: FromMarkdownOptions): boolean {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('The options of fromMarkdown must be an object, such as { gfm: true }.')
  }
  const unknown = Object.keys(options).find((key) => key !== 'gfm')
  if (unknown !== undefined) {
    throw new TypeError(
      `fromMarkdown has no option "${unknown}". It takes { gfm: true }; micromark extensions need a pipeline or remarkFastParse.`,
    )
  }
  const { gfm = false } = options
  if (typeof gfm !== 'boolean') throw new TypeError('The gfm option of fromMarkdown must be true or false.')
  return gfm
}

function textOf(source: string | Uint8Array): string {
  if (typeof source === 'string') return source
  if (ArrayBuffer.isView(source)) return new TextDecoder().decode(source)
  throw new TypeError(`Expected Markdown as a string or a Uint8Array, but got ${typeof source}.`)
}
