import { Char, codeAt, isAsciiPunctuation, isLineEnding, isWhitespace } from './characters'
import { decode } from './strings'

/** Skips what needs no thought in a destination without angle brackets. */
const ordinary = /[!-'*-[\]-~\x80-\uffff]*/y

/** Scans a link destination. Returns the index after it, or the complement (`~`) of where it failed. */
export function scanDestination(text: string, from: number, deepest: number): number {
  if (codeAt(text, from) === Char.Less) return scanEnclosed(text, from)
  let depth = 0
  for (let index = from; ; index++) {
    ordinary.lastIndex = index
    ordinary.test(text)
    index = ordinary.lastIndex
    const code = codeAt(text, index)
    if (code === Char.Backslash) {
      if (isAsciiPunctuation(codeAt(text, index + 1))) index++
    } else if (code === Char.OpenParen && depth < deepest) depth++
    else if (code === Char.CloseParen && depth > 0) depth--
    else {
      const ends = code === Char.CloseParen || code === Char.None || isWhitespace(code)
      return ends && depth === 0 && index > from ? index : ~index
    }
  }
}

function scanEnclosed(text: string, from: number): number {
  for (let index = from + 1; ; index++) {
    const code = codeAt(text, index)
    if (code === Char.Greater) return index + 1
    if (code === Char.None || code === Char.Less || isLineEnding(code)) return ~index
    if (code === Char.Backslash && isAsciiPunctuation(codeAt(text, index + 1))) index++
  }
}

/** The address in a destination that has been scanned. */
export function destinationOf(text: string, from: number, to: number): string {
  return decode(text.charCodeAt(from) === Char.Less ? text.slice(from + 1, to - 1) : text.slice(from, to))
}
