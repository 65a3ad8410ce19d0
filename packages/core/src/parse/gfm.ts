import { gfm } from 'micromark-extension-gfm'
import type { Construct, Extension, State } from 'micromark-util-types'
import { LimitError } from '../limits'
import { pointAt } from '../tree/positions'
import type { ParseRequest } from './parser'

/** micromark's GFM, less one hang: it takes `![`, a line ending and `^a]` for a note's call, and then never returns. */
export function gfmSyntax(text: string): Extension {
  const extension = gfm()
  const mend = (construct: Construct): Construct => ({
    ...construct,
    tokenize(effects, ok, nok) {
      const checked: State = (code) => {
        const start = this.events.findLast(([, token]) => token.type === 'labelImage')?.[1].end.offset ?? 0
        return /[\r\n]/.test(text.slice(start, text.indexOf('^', start))) ? nok(code) : ok(code)
      }
      return construct.tokenize.call(this, effects, checked, nok)
    },
  })
  const closers = [extension.text?.[93] ?? []].flat()
  return { ...extension, text: { ...extension.text, 93: closers.map(mend) } }
}

/** Throws for the quadratic work that GFM does after tokenizing, where the guard cannot see it. */
export function checkGfmWork(text: string, request: ParseRequest): void {
  if (text.length < 8192) return
  const { blockWork, paragraphWork } = request.limits
  // Each cell that is resolved looks through all those before it.
  if ((text.split('|').length / 2) ** 2 > blockWork && /-[ :]?\||\|[ :]{0,2}-/.test(text)) {
    throw new LimitError('blockWork', blockWork, pointAt(text, text.indexOf('|'), request))
  }
  // Each start of an address that comes to nothing is read to the end of its word.
  let steps = 0
  for (const { 0: word, index } of text.matchAll(/(?<!\S)\S{512,}/g)) {
    steps += (word.split(/www\.|:\/\//i).length - 1) * word.length
    if (steps > paragraphWork) throw new LimitError('paragraphWork', paragraphWork, pointAt(text, index, request))
  }
}
