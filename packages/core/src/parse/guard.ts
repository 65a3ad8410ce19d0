import type { Construct, Effects, Extension, ParseContext, TokenizeContext } from 'micromark-util-types'
import { LimitError, type Limits } from '../limits'
import { documentPoint, type Subject } from '../rules/tokens'

/** The work that a parse has spent on paragraphs so far, beyond what their length explains. */
export interface Meter {
  spent: number
}

/**
 * Where micromark goes back over a paragraph's events, and the measured cost per event of doing so, in steps of
 * about 20 ns. `null` stands for every place where no construct matched: the text around it is joined by splicing.
 */
const costs = { '*': 1, _: 1, '~': 1, ']': 0.1, null: 0.02 }
const stepsPerCharacterRead = 3
/** Steps for each character that count as linear, and so are free. */
const allowance = 100

/**
 * A micromark extension that matches nothing. It hands over the parser before any text is read, and throws
 * `LimitError` while the costly work still lies ahead.
 */
export function guard(
  subject: Subject,
  limits: Limits,
  meter: Meter,
  markers: string,
  onStart: (parser: ParseContext) => void,
): Extension {
  let started = false
  let line = 0
  let depth = 0
  let offset = -1
  const container: Construct = {
    partial: true,
    tokenize(_, __, nok) {
      if (!started) onStart(this.parser)
      started = true
      const now = this.now()
      if (now.line !== line) depth = 0
      else if (now.offset !== offset) depth++
      line = now.line
      offset = now.offset
      if (depth > limits.nesting) throw new LimitError('nesting', limits.nesting, documentPoint(now, subject))
      return nok
    },
  }

  let paragraph: { tokenizer: TokenizeContext; spend: (steps: number) => void } | undefined
  const watch = (tokenizer: TokenizeContext, effects: Effects) => {
    const start = tokenizer.now()
    let reached = start.offset
    let work = 0
    const spend = (steps: number) => {
      work += steps
      const { offset } = tokenizer.now()
      if (offset > reached) work -= (offset - reached) * allowance
      reached = Math.max(reached, offset)
      if (work > 0) {
        meter.spent += work
        work = 0
      }
      if (meter.spent > limits.paragraphWork) {
        throw new LimitError('paragraphWork', limits.paragraphWork, documentPoint(start, subject))
      }
    }
    // Constructs that read far ahead and give up, again and again, show only in what they consume.
    const { consume } = effects
    effects.consume = (code) => {
      work += stepsPerCharacterRead
      return consume(code)
    }
    return { tokenizer, spend }
  }
  const probe = (cost: number): Construct => ({
    partial: true,
    // It never matches, so it must not make micromark stop at more places than it would.
    previous: () => false,
    tokenize(effects, _, nok) {
      if (paragraph?.tokenizer !== this) paragraph = watch(this, effects)
      paragraph.spend(this.events.length * cost)
      return nok
    },
  })

  const codeOf = (key: string) => (key === 'null' ? key : key.charCodeAt(0))
  const text = { ...Object.fromEntries([...markers].map((marker) => [marker, 1])), ...costs }
  return {
    document: Object.fromEntries([...'>-+*[0123456789', 'null'].map((key) => [codeOf(key), container])),
    text: Object.fromEntries(Object.entries(text).map(([key, cost]) => [codeOf(key), probe(cost)])),
  }
}
