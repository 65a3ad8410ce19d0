// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this file is what keeps them from the terminal
import { widthOf } from './cells'

const suspect = /[\0-\x1f\x7f-\x9f\xad\u2028-\u202e\u2066-\u2069\ud800-\udfff]/
const controls = /[\0-\x1f\x7f-\x9f\xad\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu
/** The soft hyphen, whose width terminals disagree on, and the controls that reorder text. */
const invisible = /[\xad\u202a-\u202e\u2066-\u2069]/g
const tabStop = 4

/** Text on one line, with a visible sign in the place of each character that a terminal would obey. */
export function printable(text: string): string {
  if (!suspect.test(text)) return text
  return text.replace(controls, (control) => {
    const code = control.charCodeAt(0)
    return code < 0x20 ? String.fromCharCode(0x2400 + code) : '\ufffd'
  })
}

/** Running text: white space collapses, as on a page. */
export function asProse(text: string): string {
  const spaced = text.replace(/[ \n]{2,}|\n/g, ' ')
  if (!suspect.test(spaced)) return spaced
  return printable(text.replace(invisible, '').replace(/[ \t\n\r\f\u2028\u2029]{2,}|[\t\n\r\f\u2028\u2029]/g, ' '))
}

/** Code that starts at `column`: spaces stay, tabs reach their stops, and what would reorder it shows. */
export function asCode(text: string, column: () => number): string {
  if (!suspect.test(text)) return text
  const [first = '', ...rest] = text
    .replace(/\r\n?|\n/g, ' ')
    .split('\t')
    .map(printable)
  let code = first
  let at = rest.length > 0 ? column() + widthOf(first) : 0
  for (const part of rest) {
    const gap = tabStop - (at % tabStop)
    code += ' '.repeat(gap) + part
    at += gap + widthOf(part)
  }
  return code
}
