import { decodeEntity } from '@markweft/core/parser'
import { decodeNumericCharacterReference } from 'micromark-util-decode-numeric-character-reference'

/** Matches a character reference at `lastIndex`. */
export const characterReference = /&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[\da-zA-Z]{1,31});/y

const encoded = new RegExp(`\\\\[!-/:-@[-\`{-~]|${characterReference.source}`, 'g')
const indentation = /([\r\n])[ \t]+/g

/** What a character reference, with its `&` and `;`, stands for. */
export function decodeReference(reference: string): string | false {
  if (reference[1] !== '#') return decodeEntity(reference.slice(1, -1))
  const hexadecimal = reference[2] === 'x' || reference[2] === 'X'
  return decodeNumericCharacterReference(reference.slice(hexadecimal ? 3 : 2, -1), hexadecimal ? 16 : 10)
}

/** Resolves backslash escapes and character references. */
export function decode(raw: string): string {
  return raw.includes('\\') || raw.includes('&') ? raw.replace(encoded, decodeOne) : raw
}

function decodeOne(match: string): string {
  return match[0] === '\\' ? match.slice(1) : decodeReference(match) || match
}

/** Takes the indentation off each line but the first, as a paragraph does. */
export function unindent(raw: string): string {
  return raw.includes('\n') || raw.includes('\r') ? raw.replace(indentation, '$1') : raw
}
