import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import type { Code, Construct, ConstructRecord, Extension, TokenizeContext } from 'micromark-util-types'

const asterisk = 42
const tilde = 126

// micromark shows a construct UTF-16 units, so whatever lies beyond the BMP counts as wide, and never as punctuation.
const wide = String.raw`[\u1100-\u11ff\u20a9\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\ua4cf\ua960-\ua97f\uac00-\udfff\uf900-\ufaff\ufe00-\ufe0e\ufe10-\ufe6f\uff00-\uffef\u{10000}-\u{10ffff}]`
const punctuation = String.raw`(?:(?![\u{10000}-\u{10ffff}])[\p{P}\p{S}])`
const letter = String.raw`(?:(?!${punctuation})\S)`

/** A run of markers with punctuation on one side only, beside a wide character. Nowhere else do the rules differ. */
function runOf(first: string, marker: string): string {
  const whole = (before: string, after: string) => `(?<=${before}${first})${marker}*(?!${marker})${after}`
  const lopsided = `${whole(punctuation, letter)}|${whole(letter, punctuation)}`
  return `${first}(?<!${marker}${first})(?=${whole(wide, '')}|${marker}*${wide})(?:${lopsided})`
}

/** The source of a pattern for the places where emphasis is read differently. */
export const emphasisPlaces = `${runOf('\\*', '\\*')}|${runOf('~~', '~')}`

/** CJK-friendly emphasis and strikethrough. */
export function cjkEmphasis(): Extension {
  const places = new RegExp(emphasisPlaces, 'u')
  const characterOf = (code: Code) => (code === null || code < 0 ? ' ' : String.fromCharCode(code))
  // Text without such a place goes to the fast parser, so elsewhere the package must have no say, or the result
  // would depend on what else is near.
  const confine = (constructs: ConstructRecord | undefined, code: number, run: string): Construct[] =>
    [constructs?.[code] ?? []].flat().map(({ tokenize, resolveAll }) => ({
      resolveAll,
      tokenize(effects, ok, nok) {
        if (code === tilde && !hasConstruct(this, tilde, 'strikethrough')) return nok
        const before = characterOf(this.previous)
        return tokenize.call(
          this,
          effects,
          (next) => (places.test(before + run + characterOf(next)) ? ok : nok)(next),
          nok,
        )
      },
    }))
  return {
    text: {
      [asterisk]: confine(cjkFriendlyExtension().text, asterisk, '*'),
      // A single tilde is everyday punctuation in these languages.
      [tilde]: confine(gfmStrikethroughCjkFriendly({ singleTilde: false }).text, tilde, '~~'),
    },
  }
}

/** Whether the parser has a construct, which tells if GFM is on. */
export function hasConstruct({ parser }: TokenizeContext, code: number, name: string): boolean {
  return [parser.constructs.text[code] ?? []].flat().some((construct) => construct.name === name)
}
