import { Char, codeAt, isAsciiPunctuation } from './characters'
import { decode, unindent } from './strings'

export function startsTitle(code: number): boolean {
  return code === Char.DoubleQuote || code === Char.Apostrophe || code === Char.OpenParen
}

/** Scans a link title from its opening mark. Returns the index after it, or the complement (`~`) of where it failed. */
export function scanTitle(text: string, from: number): number {
  const opener = text.charCodeAt(from)
  const closer = opener === Char.OpenParen ? Char.CloseParen : opener
  for (let index = from + 1; ; index++) {
    const code = codeAt(text, index)
    if (code === closer) return index + 1
    if (code === opener || code === Char.None) return ~index
    if (code === Char.Backslash && isAsciiPunctuation(codeAt(text, index + 1))) index++
  }
}

/** The text of a title that has been scanned. An empty title counts as none. */
export function titleOf(text: string, from: number, to: number): string | null {
  return to - from > 2 ? decode(unindent(text.slice(from + 1, to - 1))) : null
}
