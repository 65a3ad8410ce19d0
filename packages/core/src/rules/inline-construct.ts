import type { Construct, State, TokenizeContext } from 'micromark-util-types'
import type { Rules } from '../parse/parser'
import { documentPoint, isLineEnding, type Subject, trimmedEnd } from './tokens'

/** Inline rules as a micromark construct. */
export function inlineConstruct(rules: Rules, subject: Subject): Construct {
  let known: { tokenizer: TokenizeContext; line: number; end: number } | undefined

  /** Where the line ends for this tokenizer: a heading or a cell ends before the source line does. */
  function contentEnd(tokenizer: TokenizeContext): number {
    const start = tokenizer.now()
    if (known?.tokenizer === tokenizer && known.line === start.line) return known.end
    let end = start.offset
    // micromark writes a whole line at a time, so the rest of this one is among its chunks already.
    for (const chunk of tokenizer.sliceStream({ start, end: { ...start, _index: Infinity, _bufferIndex: -1 } })) {
      if (typeof chunk === 'string') end += chunk.length
      else if (chunk === null || isLineEnding(chunk)) break
      else if (chunk !== -1) end++
    }
    known = { tokenizer, line: start.line, end: trimmedEnd(subject.text, start.offset, end) }
    return known.end
  }

  return {
    tokenize(effects, ok, nok) {
      const start = this.now()
      const last = this.events.at(-1)?.[1].type
      const first = last === undefined || last === 'linePrefix' || isLineEnding(this.previous)
      const match = rules.inline(subject.text, start.offset, contentEnd(this), first, () =>
        documentPoint(start, subject),
      )
      if (!match) return nok
      effects.enter('ruleMatch', { ruleNode: match.node })
      const inside: State = (code) => {
        if (this.now().offset >= start.offset + match.length && code !== -1) {
          effects.exit('ruleMatch')
          return ok(code)
        }
        effects.consume(code)
        return inside
      }
      return inside
    },
  }
}
