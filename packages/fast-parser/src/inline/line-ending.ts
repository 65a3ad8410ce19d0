import { lineAt } from '../content'
import { Char, skipLineEnding, skipRun, skipSpaces, trimEnd } from '../syntax/characters'
import { Kind } from './marks'
import type { Scanner } from './scanner'

/** Reads a line ending with the spaces around it. Two spaces before it make a hard break. */
export function readLineEnding(scanner: Scanner, index: number): number {
  const { text } = scanner
  const spaces = trimEnd(text, scanner.plainFrom, index)
  if (index - spaces >= 2 && skipRun(text, spaces, Char.Space) === index) return readHardBreak(scanner, spaces, index)
  if (spaces < index) scanner.add(Kind.Gap, spaces, index)
  return enterLine(scanner, index)
}

/** Reads a hard break from its spaces or backslash at `start` to the end of the line ending at `index`. */
export function readHardBreak(scanner: Scanner, start: number, index: number): number {
  scanner.addNode(start, skipLineEnding(scanner.text, index), { type: 'break', position: undefined })
  return enterLine(scanner, index)
}

function enterLine(scanner: Scanner, lineEnding: number): number {
  const start = skipLineEnding(scanner.text, lineEnding)
  if (scanner.reach > lineEnding) {
    scanner.line = lineAt(scanner.line, start + scanner.content.base)
    scanner.line.previewed = true
  }
  const end = skipSpaces(scanner.text, start)
  scanner.lineStart = end
  return end > start ? scanner.add(Kind.Gap, start, end) : start
}
