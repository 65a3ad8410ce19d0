import type { Code, Effects, State } from 'micromark-util-types'
import type { BlockMatch, FenceLine } from '../parse/parser'
import type { MarkdownNode } from '../tree/nodes'
import type { DelimiterRule } from './rule'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    ruleMatch: 'ruleMatch'
    ruleText: 'ruleText'
    rulePair: 'rulePair'
    ruleRun: 'ruleRun'
    ruleMarker: 'ruleMarker'
  }
  interface Token {
    ruleNode?: MarkdownNode
    ruleFence?: { fill: NonNullable<BlockMatch['fence']>['fill']; lines: FenceLine[] }
    ruleDelimiter?: DelimiterRule
  }
}

/** The text under a micromark run, for constructs that match patterns rather than step through states. */
export interface Subject {
  text: string
  /** What to add to micromark's lines and offsets to get the document's. */
  shift: { line: number; offset: number }
}

export function isLineEnding(code: Code): boolean {
  return code !== null && code < -2
}

/** A state that consumes the rest of the line. */
export function restOfLine(effects: Effects, then: State): State {
  const state: State = (code) => {
    if (code === null || isLineEnding(code)) return then(code)
    effects.consume(code)
    return state
  }
  return state
}

/** The end of `text` between two offsets, without trailing spaces and tabs. */
export function trimmedEnd(text: string, from: number, to: number): number {
  let end = to
  while (end > from && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--
  return end
}

export function documentPoint(point: { line: number; column: number; offset: number }, { shift }: Subject) {
  return { line: point.line + shift.line, column: point.column, offset: point.offset + shift.offset }
}
