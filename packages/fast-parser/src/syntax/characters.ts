/** The code units that the syntax names. The bundler writes them in as numbers. */
export enum Char {
  /** Stands for the end of a line or of the text. The text holds no NUL. */
  None = 0,
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  Bang = 33,
  DoubleQuote = 34,
  Hash = 35,
  Ampersand = 38,
  Apostrophe = 39,
  OpenParen = 40,
  CloseParen = 41,
  Star = 42,
  Plus = 43,
  Dash = 45,
  Dot = 46,
  Slash = 47,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Caret = 94,
  Underscore = 95,
  Backtick = 96,
  Bar = 124,
  Tilde = 126,
  Delete = 127,
}

/** The code unit at an index, or `Char.None` outside the text. Reading past an end would deoptimise the caller. */
export function codeAt(text: string, index: number): number {
  return index >= 0 && index < text.length ? text.charCodeAt(index) : Char.None
}

export function isSpace(code: number): boolean {
  return code === Char.Space || code === Char.Tab
}

export function isLineEnding(code: number): boolean {
  return code === Char.LineFeed || code === Char.CarriageReturn
}

export function isWhitespace(code: number): boolean {
  return isSpace(code) || isLineEnding(code)
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

export function isLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90)
}

export function isAlphanumeric(code: number): boolean {
  return isLetter(code) || isDigit(code)
}

export function isAsciiPunctuation(code: number): boolean {
  return code > Char.Space && code < Char.Delete && !isAlphanumeric(code)
}

/** The index after the run of `code` that starts at `from`. */
export function skipRun(text: string, from: number, code: number): number {
  let index = from
  while (codeAt(text, index) === code) index++
  return index
}

/** The index after any spaces and tabs. */
export function skipSpaces(text: string, from: number): number {
  let index = from
  while (isSpace(codeAt(text, index))) index++
  return index
}

/** The index after any spaces, tabs and line endings. */
export function skipWhitespace(text: string, from: number): number {
  let index = from
  while (isWhitespace(codeAt(text, index))) index++
  return index
}

/** The end of a range without its trailing spaces and tabs. */
export function trimEnd(text: string, from: number, to: number): number {
  let index = to
  while (index > from && isSpace(text.charCodeAt(index - 1))) index--
  return index
}

/** The index after the line ending that starts at `index`. */
export function skipLineEnding(text: string, index: number): number {
  return codeAt(text, index) === Char.CarriageReturn && codeAt(text, index + 1) === Char.LineFeed
    ? index + 2
    : index + 1
}
