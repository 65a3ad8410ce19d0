import { Char, codeAt, isAlphanumeric, isLetter, skipWhitespace } from './characters'

const attributeName = /[a-zA-Z_:][\w.:-]*/y
const unquotedValue = /[^ \t\r\n"'=<>`]+/y

/** The index after the tag name that starts at `from`, which is `from` if there is none. */
export function skipTagName(text: string, from: number): number {
  if (!isLetter(codeAt(text, from))) return from
  let index = from + 1
  for (let code = codeAt(text, index); isAlphanumeric(code) || code === Char.Dash; ) code = codeAt(text, ++index)
  return index
}

/** Scans an opening or closing tag from its `<`. Returns the index after it, or the complement of where it failed. */
export function scanTag(text: string, from: number): number {
  const closing = codeAt(text, from + 1) === Char.Slash
  const name = from + (closing ? 2 : 1)
  let index = skipTagName(text, name)
  if (index === name) return ~index
  for (;;) {
    const next = skipWhitespace(text, index)
    const code = codeAt(text, next)
    if (code === Char.Greater) return next + 1
    if (closing) return ~next
    if (code === Char.Slash) return codeAt(text, next + 1) === Char.Greater ? next + 2 : ~next
    if (next === index) return ~next
    index = scanAttribute(text, next)
    if (index < 0) return index
  }
}

function scanAttribute(text: string, from: number): number {
  attributeName.lastIndex = from
  if (!attributeName.test(text)) return ~from
  const equals = skipWhitespace(text, attributeName.lastIndex)
  if (codeAt(text, equals) !== Char.Equals) return attributeName.lastIndex
  const value = skipWhitespace(text, equals + 1)
  const quote = codeAt(text, value)
  if (quote === Char.DoubleQuote || quote === Char.Apostrophe) {
    const close = text.indexOf(quote === Char.DoubleQuote ? '"' : "'", value + 1)
    return close === -1 ? ~text.length : close + 1
  }
  unquotedValue.lastIndex = value
  return unquotedValue.test(text) ? unquotedValue.lastIndex : ~value
}
