import { defineExtension, type InlineRule } from '@markweft/core'
import * as z from 'zod/mini'
import { parsePhrasing } from './phrasing'

/** `2^10^`: superscript without spaces. */
export const superscript = /* @__PURE__ */ defineExtension({
  name: 'superscript',
  options: /* @__PURE__ */ z.strictObject({}),
  setup: () => ({
    // `^o^` is a face. In `x^2+y^2` and `a^b^c` the second caret has an operand of its own, but `^14^C` is an isotope.
    syntax: [script('^', 'sup', String.raw`(?<![\w)]\^)[ovwO0]\^`, String.raw`[\d({\\]|[-+]\d|(?<!\^\d+\^)[A-Za-z]`)],
  }),
})

/** `H~2~O`: subscript without spaces. GitHub reads the same as strikethrough. */
export const subscript = /* @__PURE__ */ defineExtension({
  name: 'subscript',
  options: /* @__PURE__ */ z.strictObject({}),
  // Tildes also start paths, and join the ends of ranges.
  setup: () => ({ syntax: [script('~', 'sub', '/', String.raw`[\d/]`)] }),
})

/** `notFirst` and `notAfter` match what may not follow the opening and the closing marker. */
function script(marker: string, role: string, notFirst: string, notAfter: string): InlineRule {
  const sign = marker === '^' ? '\\^' : marker
  // None of these can be part of code, a tag, a link, a formula or emphasis that reaches beyond the markers.
  const word = String.raw`[^\s^~\x60<>[\]\\$|*_{}]{1,64}`
  const content = String.raw`${word}|\*${word}\*|\*\*${word}\*\*|\[${word}\]\([^\s^~()]{1,500}\)`
  return {
    kind: 'inline',
    trigger: marker,
    pattern: new RegExp(`(?<![[${sign}])${sign}(?!${notFirst})(${content})${sign}(?!${sign}|${notAfter})`),
    node: ([, source = ''], context) =>
      /[\p{L}\p{N}+−†‡§®™©°′]/u.test(source)
        ? { type: 'inlineContainer', role, children: parsePhrasing(source, context) }
        : undefined,
  }
}
