import type { Root, RootContent } from 'mdast'
import type { Point } from 'unist'
import { Cursor } from './block/cursor'
import { parse } from './fast-parser'

/** Options for `fromMarkdown`. */
export interface FromMarkdownOptions {
  /** Adds tables, task lists, strikethrough, footnotes and literal autolinks. Default false. */
  gfm?: boolean | undefined
}

/** The deepest that a pipeline allows, and that code which walks the tree by recursion can take. */
const limits = { nesting: 400 }

/** Parses Markdown, as a string or in UTF-8, to the tree that mdast-util-from-markdown gives. */
export function fromMarkdown(source: string | Uint8Array, options: FromMarkdownOptions = {}): Root {
  const gfm = checkOptions(options)
  const text = textOf(source).replaceAll('\0', '\uFFFD')
  const children = parse(text, { gfm, line: 1, offset: 0, labels: undefined, limits, rules: undefined })
  return { type: 'root', children, position: { start: { line: 1, column: 1, offset: 0 }, end: endOf(text, children) } }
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
  if (typeof source === 'string') return source.startsWith('\uFEFF') ? source.slice(1) : source
  if (ArrayBuffer.isView(source)) return textOf(new TextDecoder().decode(source))
  throw new TypeError(`Expected Markdown as a string or a Uint8Array, but got ${typeof source}.`)
}

function endOf(text: string, children: readonly RootContent[]): Point {
  const { line = 1, column = 1, offset = 0 } = children.at(-1)?.position?.end ?? {}
  const start = offset - column + 1
  const cursor = new Cursor(text.slice(start), line, start)
  do cursor.advance()
  while (!cursor.isLast())
  return cursor.point(cursor.end)
}
