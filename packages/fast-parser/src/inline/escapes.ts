import { codeAt, isAsciiPunctuation, isLineEnding } from '../syntax/characters'
import { characterReference, decodeReference } from '../syntax/strings'
import { readHardBreak } from './line-ending'
import { Kind } from './marks'
import type { Scanner } from './scanner'

/** Reads a backslash before punctuation or a line ending. */
export function readEscape(scanner: Scanner, index: number): number {
  const code = codeAt(scanner.text, index + 1)
  if (isLineEnding(code)) return readHardBreak(scanner, index, index + 1)
  if (!isAsciiPunctuation(code)) return 0
  scanner.escapeEnd = index + 2
  scanner.addresses = true
  return scanner.add(Kind.Text, index, index + 2, scanner.text.charAt(index + 1))
}

export function readCharacterReference(scanner: Scanner, index: number): number {
  characterReference.lastIndex = index
  if (!characterReference.test(scanner.text)) return 0
  const end = characterReference.lastIndex
  const value = decodeReference(scanner.text.slice(index, end))
  if (!value) return 0
  scanner.addresses = true
  return scanner.add(Kind.Text, index, end, value)
}
