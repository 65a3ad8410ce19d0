import { columnAfter } from '../block/cursor'
import { type Content, copyPoint } from '../content'
import { Char, codeAt, isLineEnding, isSpace, isWhitespace, skipLineEnding, skipSpaces } from '../syntax/characters'
import { Kind } from './marks'
import type { Scanner } from './scanner'

/** Reads `[ ]` or `[x]` at the start of a list item. */
export function readCheckBox(scanner: Scanner, index: number): number {
  const { text, content } = scanner
  if (index > 0 || !content.item || !scanner.dialect.gfm) return 0
  const code = codeAt(text, 1)
  const checked = text[1] === 'x' || text[1] === 'X'
  if (!checked && !isWhitespace(code)) return 0
  if (code === Char.Tab && !isOneColumnWide(scanner.source, content, scanner.request.offset)) return 0
  const closer = skipLineEnding(text, 1)
  const after = codeAt(text, closer + 1)
  const followed = isLineEnding(after) || (isSpace(after) && skipSpaces(text, closer + 1) < text.length)
  if (codeAt(text, closer) !== Char.CloseBracket || !followed) return scanner.fail(closer)
  content.item.checked = checked
  return scanner.add(Kind.Gap, 0, closer + 1)
}

/** Whether a tab after the content's first character reaches the next tab stop in one column. */
function isOneColumnWide(source: string, { line, base }: Content, offset: number): boolean {
  const tab = line.from + base - line.index - line.spare + 1
  let column = 0
  for (let index = line.start; index < tab; index++) column = columnAfter(source.charCodeAt(index - offset), column)
  return column % 4 === 3
}

/** Drops the character after a check box. The paragraph then starts with its text, if that comes next. */
export function trimAfterCheckBox(paragraph: Content['node']): void {
  const head = paragraph.children[0]
  if (head?.type !== 'text' || !head.position || !paragraph.position) return
  head.value = head.value.slice(1)
  if (head.value === '') {
    paragraph.children.shift()
    return
  }
  const { line, column, offset = 0 } = head.position.start
  head.position.start = { line, column: column + 1, offset: offset + 1 }
  paragraph.position.start = copyPoint(head.position.start)
}
