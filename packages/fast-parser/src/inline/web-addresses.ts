import { Char, codeAt, isAlphanumeric, isWhitespace } from '../syntax/characters'
import { Side, sideOf } from '../syntax/flanking'
import type { Address } from './addresses'

const prefix = /https?:\/\/|www(?=\.)/gi
const domainCharacters = /[\w.-]*/y
const trailing = '!"&\'),.:;<>?]}'

/** A run of the characters of a domain, and whether its last two parts could end one. */
interface Domain {
  end: number
  lastDot: number
  lastFits: boolean
  secondFits: boolean
}

/** Finds the addresses that start with `http://`, `https://` or `www.` in finished text. */
export function findUrls(text: string): Address[] {
  const found: Address[] = []
  // Several `www.` can lie in one run. Reading it once keeps that linear.
  let domain: Domain | undefined
  prefix.lastIndex = 0
  for (let match = prefix.exec(text); match; match = prefix.exec(text)) {
    const start = match.index
    const www = match[0].length === 3
    const from = www ? start : prefix.lastIndex
    if (sideOf(codeAt(text, start - 1)) === Side.Word || !isAlphanumeric(codeAt(text, from))) continue
    if (!domain || from >= domain.end) domain = readDomain(text, from)
    const { lastDot, lastFits, secondFits } = domain
    if (lastDot < from || !lastFits || !(secondFits || (www && lastDot === from + 3))) continue
    let next = domain.end
    while (next < text.length && !isWhitespace(text.charCodeAt(next))) next++
    found.push({ start, end: withoutTrail(text, from, next), next, scheme: www ? 'http://' : '' })
    prefix.lastIndex = next
  }
  return found
}

function readDomain(text: string, from: number): Domain {
  domainCharacters.lastIndex = from
  domainCharacters.test(text)
  const end = domainCharacters.lastIndex
  const parts = text.slice(from, end).split('.')
  const last = parts.at(-1) ?? ''
  return { end, lastDot: end - last.length - 1, lastFits: fits(last), secondFits: fits(parts.at(-2) ?? '') }
}

function fits(part: string): boolean {
  return part === '' || (!part.includes('_') && /[^-]/.test(part))
}

/** The end of an address without its trailing punctuation, but with the parentheses that close its own. */
function withoutTrail(text: string, from: number, to: number): number {
  let end = to
  while (end > from && trailing.includes(text.charAt(end - 1))) end--
  let unclosed = 0
  for (let index = from; index < to; index++) {
    const code = text.charCodeAt(index)
    if (code === Char.OpenParen) unclosed++
    else if (code === Char.CloseParen && unclosed-- > 0 && index >= end) end = index + 1
  }
  return end
}
