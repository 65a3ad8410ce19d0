import { classifyCharacter } from 'micromark-util-classify-character'
import { Char, isAsciiPunctuation } from './characters'

/** What stands beside a delimiter. The numbers are micromark's. */
export enum Side {
  Word = 0,
  Whitespace = 1,
  Punctuation = 2,
}

export function sideOf(code: number): Side {
  if (code >= 128) return classifyCharacter(code) ?? Side.Word
  if (code === Char.Space || code === Char.None || (code >= Char.Tab && code <= Char.CarriageReturn)) {
    return Side.Whitespace
  }
  return isAsciiPunctuation(code) ? Side.Punctuation : Side.Word
}

/** Whether a run of delimiters can take the content on its `inner` side. */
export function flanks(inner: Side, outer: Side): boolean {
  return inner === Side.Word || (inner === Side.Punctuation && outer !== Side.Word)
}
