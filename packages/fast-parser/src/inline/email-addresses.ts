import { Char, codeAt, isAlphanumeric, isLetter } from '../syntax/characters'
import type { Address } from './addresses'
import { isLocalPart } from './literal-autolink'

/** Finds `xmpp:` addresses, which may end in a resource, in finished text. */
export function findXmpp(text: string): Address[] {
  return findAll(text, (local, end) => {
    const start = prefixStart(text, local, 'xmpp:')
    if (start === -1 || codeAt(text, end) !== Char.Slash) return start === -1 ? undefined : address(start, end, '')
    let last = end
    while (isInResource(text, last + 1)) last++
    const whole = isLetter(codeAt(text, last)) && codeAt(text, last + 1) !== Char.At
    return whole ? address(start, last + 1, '') : undefined
  })
}

/** Finds `mailto:` addresses in finished text. */
export function findMailto(text: string): Address[] {
  return findAll(text, (local, end) => {
    const start = prefixStart(text, local, 'mailto:')
    return start === -1 ? undefined : address(start, end, '')
  })
}

/** Finds bare e-mail addresses in finished text. One after a scheme has been refused already, and stays text. */
export function findEmails(text: string): Address[] {
  return findAll(text, (local, end) => {
    const refused = ['mailto:', 'xmpp:'].some((scheme) => {
      const before = codeAt(text, local - scheme.length - 1)
      return text.endsWith(scheme, local) && !isAlphanumeric(before) && before !== Char.At
    })
    return refused ? undefined : address(local, end, 'mailto:')
  })
}

/** Offers `accept` each `local@domain` by its start and end, and keeps those that do not overlap. */
function findAll(text: string, accept: (local: number, end: number) => Address | undefined): Address[] {
  const found: Address[] = []
  let done = 0
  for (let at = text.indexOf('@'); at !== -1; at = text.indexOf('@', at + 1)) {
    let local = at
    while (isLocalPart(codeAt(text, local - 1))) local--
    const end = local < at ? scanDomain(text, at + 1) : 0
    const one = end > 0 ? accept(local, end) : undefined
    if (!one || one.start < done) continue
    found.push(one)
    done = one.end
  }
  return found
}

/** The end of a domain of two parts or more that ends in a letter, or 0. */
function scanDomain(text: string, from: number): number {
  let dotted = false
  let end = from
  for (; ; end++) {
    const code = codeAt(text, end)
    if (code === Char.Dot && end > from && isInLabel(codeAt(text, end + 1))) dotted = true
    else if (!isInLabel(code)) break
  }
  return dotted && isLetter(codeAt(text, end - 1)) ? end : 0
}

/** Where a scheme starts that stands right before `local` and at the start of a word, or -1. */
function prefixStart(text: string, local: number, scheme: string): number {
  const start = local - scheme.length
  const before = codeAt(text, start - 1)
  return text.endsWith(scheme, local) && !isLocalPart(before) && before !== Char.At ? start : -1
}

function isInLabel(code: number): boolean {
  return isAlphanumeric(code) || code === Char.Dash || code === Char.Underscore
}

function isInResource(text: string, index: number): boolean {
  const code = codeAt(text, index)
  return code === Char.Dot ? isAlphanumeric(codeAt(text, index + 1)) : code === Char.Slash || isInLabel(code)
}

function address(start: number, end: number, scheme: string): Address {
  return { start, end, next: end, scheme }
}
