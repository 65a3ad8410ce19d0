import type { Heading } from 'mdast'
import { pointOn } from '../content'
import { Char, skipRun, skipSpaces } from '../syntax/characters'
import type { Blocks } from './blocks'
import type { Cursor } from './cursor'
import type { OpenParagraph, Prose } from './paragraph'

export function isSetextUnderline({ text, first, end, code }: Cursor): boolean {
  return (code === Char.Equals || code === Char.Dash) && skipSpaces(text, skipRun(text, first, code)) === end
}

/** Makes a heading of a paragraph's text. As in micromark, its position takes in any definitions before the text. */
export function makeSetextHeading(blocks: Blocks, paragraph: OpenParagraph, prose: Prose): true {
  const { cursor } = blocks
  const position = { start: pointOn(paragraph.first, 0), end: cursor.point(cursor.end) }
  const node: Heading = { type: 'heading', depth: cursor.code === Char.Equals ? 1 : 2, children: [], position }
  blocks.add(node)
  blocks.defer(node, prose.text, prose.line, prose.base)
  return true
}
