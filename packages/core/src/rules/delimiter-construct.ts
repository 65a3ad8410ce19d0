import { resolveAll } from 'micromark-util-resolve-all'
import type { Construct, Event, State, Token, TokenizeContext } from 'micromark-util-types'
import { flanks } from './flanking'
import type { DelimiterRule } from './rule'

/** A delimiter rule as a micromark construct. */
export function delimiterConstruct(rule: DelimiterRule): Construct {
  const marker = rule.marker.charCodeAt(0)
  return {
    tokenize(effects, ok, nok) {
      const { previous } = this
      if (previous === marker && this.events.at(-1)?.[1].type !== 'characterEscape') return nok
      let size = 0
      const token = effects.enter('ruleRun', { ruleDelimiter: rule })
      const inside: State = (code) => {
        if (code === marker) {
          if (++size > rule.marker.length) return nok(code)
          effects.consume(code)
          return inside
        }
        if (size < rule.marker.length) return nok(code)
        effects.exit('ruleRun')
        token._open = flanks(rule, code, previous)
        token._close = flanks(rule, previous, code)
        return ok(code)
      }
      return inside
    },
    resolveAll: (events, context) => pairUp(events, context, rule),
  }
}

/** Pairs each closer with the nearest opener before it. Runs that are left over become text. */
function pairUp(events: Event[], context: TokenizeContext, rule: DelimiterRule): Event[] {
  const isRun = (token: Token) => token.type === 'ruleRun' && token.ruleDelimiter === rule
  if (!events.some((event) => isRun(event[1]))) return events
  const result: Event[] = []
  const openers: Array<{ token: Token; index: number }> = []
  for (const event of events) {
    const [kind, token] = event
    result.push(event)
    if (kind === 'enter' || !isRun(token)) continue
    token.type = 'data'
    const opener = token._close ? openers.pop() : undefined
    if (!opener) {
      if (token._open) openers.push({ token, index: result.length - 2 })
      continue
    }
    const span = result.splice(opener.index)
    const inner = resolveAll(context.parser.constructs.insideSpan.null ?? [], span.slice(2, -2), context)
    opener.token.type = 'ruleMarker'
    token.type = 'ruleMarker'
    const pair: Token = {
      type: 'rulePair',
      start: { ...opener.token.start },
      end: { ...token.end },
      ruleDelimiter: rule,
    }
    result.push(['enter', pair, context])
    for (const part of [span.slice(0, 2), inner, span.slice(-2)]) for (const item of part) result.push(item)
    result.push(['exit', pair, context])
  }
  // micromark holds on to the array that it passed in.
  events.length = 0
  for (const event of result) events.push(event)
  return events
}
