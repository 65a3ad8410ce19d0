import type { Construct, State } from 'micromark-util-types'
import type { FenceLine, Rules } from '../parse/parser'
import { lineEnd } from '../tree/positions'
import { documentPoint, isLineEnding, restOfLine, type Subject, trimmedEnd } from './tokens'

/** Succeeds if the next line still belongs to the same containers. */
const sameContainer: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      if (code === null) return nok(code)
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  },
}

/** Line and fence rules as a micromark construct. */
export function blockConstruct(rules: Rules, subject: Subject): Construct {
  const { text } = subject
  return {
    // No quote or list item may start within a fence.
    concrete: true,
    tokenize(effects, ok, nok) {
      const start = this.now()
      const before = this.events.at(-1)?.[1]
      const indent = before?.type === 'linePrefix' ? before.end.offset - before.start.offset : 0
      const line = text.slice(start.offset, trimmedEnd(text, start.offset, lineEnd(text, start.offset)))
      const match = rules.block(line, documentPoint(start, subject), indent, this.interrupt === true)
      if (!match) return nok
      const { node, fence } = match
      const lines: FenceLine[] = []
      effects.enter('ruleMatch', { ruleNode: node, ...(fence && { ruleFence: { fill: fence.fill, lines } }) })

      const done: State = (code) => {
        effects.exit('ruleMatch')
        return ok(code)
      }
      const takeLine = (then: State): State => {
        effects.enter('ruleText')
        return restOfLine(effects, (code) => {
          effects.exit('ruleText')
          return then(code)
        })
      }
      const atLineEnd: State = (code) => effects.attempt(sameContainer, atLineStart, done)(code)
      const atLineStart: State = (code) => {
        if (code === null) return done(code)
        const now = this.now()
        const content = text.slice(now.offset, lineEnd(text, now.offset))
        const closes = fence?.closes(content)
        if (!closes) lines.push({ text: content, start: documentPoint(now, subject) })
        const then = closes ? done : atLineEnd
        return isLineEnding(code) ? then(code) : takeLine(then)(code)
      }
      return takeLine(fence && !this.interrupt ? atLineEnd : done)
    },
  }
}
