import { LimitError } from '../limits'
import { pointAt } from '../tree/positions'
import type { ParseRequest } from './parser'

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
