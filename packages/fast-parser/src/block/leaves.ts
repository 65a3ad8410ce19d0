import { Char } from '../syntax/characters'
import { readAtxHeading, scanAtxMarker } from './atx-heading'
import type { Blocks } from './blocks'
import { openFencedCode, scanOpeningFence } from './fenced-code'
import { htmlKindOf, openHtml } from './html'
import { IndentedCode } from './indented-code'
import { OpenParagraph } from './paragraph'
import { interruptsByRule, openByRule } from './rule'
import { isSetextUnderline, makeSetextHeading } from './setext-heading'
import { fitsHeader, OpenTable, scanDelimiterRow } from './table'
import { isThematicBreak, readThematicBreak } from './thematic-break'

/**
 * Gives the rest of a line to the open leaf, or starts a new one with it. The line is in the first `kept`
 * containers. Returns false for a blank line that is part of no leaf.
 */
export function readLeafLine(blocks: Blocks, kept: number): boolean {
  const { cursor, leaf } = blocks
  const lazy = kept < blocks.containers.length
  const blank = cursor.code === Char.None
  if (leaf instanceof OpenParagraph && !blank) return readAfterParagraph(blocks, leaf, kept)
  if (leaf instanceof OpenTable && !blank && !lazy) {
    blocks.leaf = undefined
    if (!openLeaf(blocks)) leaf.take(blocks)
    return true
  }
  if (leaf && !lazy && !(leaf instanceof OpenParagraph || leaf instanceof OpenTable)) {
    if (leaf.take(blocks)) return true
    // Indented code stays open over blank lines, which are its own only if more code follows.
    if (blank && leaf instanceof IndentedCode) return false
  }
  if (leaf) blocks.closeLeaf(false)
  if (lazy) blocks.closeContainers(kept, cursor.start)
  if (blank) return false
  blocks.begin()
  if (!openLeaf(blocks)) blocks.leaf = new OpenParagraph(blocks, leaf instanceof OpenTable)
  return true
}

function readAfterParagraph(blocks: Blocks, paragraph: OpenParagraph, kept: number): boolean {
  const { cursor } = blocks
  const lazy = kept < blocks.containers.length
  if (cursor.indent >= 4) return paragraph.take(blocks)
  if (!lazy && blocks.request.gfm && openTable(blocks, paragraph)) return true
  const underline = !lazy && isSetextUnderline(cursor)
  if (!interruptsByRule(blocks) && !underline && !interrupts(blocks)) return paragraph.take(blocks)
  if (underline) {
    blocks.leaf = undefined
    const content = paragraph.finish(blocks)
    if (content && openByRule(blocks, () => paragraph.emit(blocks, content))) return true
    if (content) return makeSetextHeading(blocks, paragraph, content)
  }
  blocks.closeLeaf(false)
  return readLeafLine(blocks, kept)
}

/** If the line is a delimiter row that fits the paragraph's last line, makes a table of the two. */
function openTable(blocks: Blocks, paragraph: OpenParagraph): boolean {
  const { cursor } = blocks
  const align = paragraph.canBeHeader() ? scanDelimiterRow(cursor) : undefined
  const header = align && cursor.revisit(paragraph.last)
  if (!header || !fitsHeader(header, align.length)) return false
  blocks.leaf = undefined
  if (paragraph.dropLastLine()) {
    paragraph.close(blocks)
    // Now that it follows no paragraph, the header may be a block that could not interrupt one.
    blocks.cursor = header
    const opened = openLeaf(blocks)
    blocks.cursor = cursor
    if (opened) {
      const container = blocks.innermost()
      if (container) container.lastLine = header.line
      return readLeafLine(blocks, blocks.containers.length)
    }
  }
  blocks.leaf = new OpenTable(blocks, header, align)
  return true
}

/** Whether the line starts a built-in block that can interrupt a paragraph. */
function interrupts({ cursor }: Blocks): boolean {
  switch (cursor.code) {
    case Char.Hash:
      return scanAtxMarker(cursor) > 0
    case Char.Backtick:
    case Char.Tilde:
      return scanOpeningFence(cursor) > 0
    case Char.Less:
      return htmlKindOf(cursor, true) !== undefined
    default:
      return isThematicBreak(cursor)
  }
}

/** Starts any leaf but a paragraph or a table. */
function openLeaf(blocks: Blocks): boolean {
  const { cursor } = blocks
  if (cursor.indent >= 4) {
    blocks.leaf = new IndentedCode(blocks)
    return true
  }
  if (openByRule(blocks)) return true
  switch (cursor.code) {
    case Char.Hash:
      return readAtxHeading(blocks)
    case Char.Backtick:
    case Char.Tilde:
      return openFencedCode(blocks)
    case Char.Less:
      return openHtml(blocks)
    default:
      return readThematicBreak(blocks)
  }
}
