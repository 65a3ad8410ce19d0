import type { DelimiterRule, Rules } from '@markweft/core'

/** Why the scanner stops at a character. */
export enum Stop {
  BuiltIn = 1,
  InlineRule = 2,
  DelimiterRule = 4,
  /** It marks spans of an extension, so emphasis can open before it and close after it. */
  SpanMarker = 8,
}

/** The characters that matter to one set of syntax. It is made once, and shared by all parses. */
export interface Dialect {
  readonly gfm: boolean
  readonly triggers: string
  /** The `Stop` flags of each ASCII character. */
  readonly stops: Uint8Array
  /** Whether a rule starts at a character beyond ASCII. */
  readonly wide: boolean
  readonly delimiters: readonly DelimiterRule[]
}

const noDelimiters: readonly DelimiterRule[] = []
const known = new WeakMap<readonly DelimiterRule[], Dialect[]>()

export function dialectOf(gfm: boolean, rules: Rules | undefined): Dialect {
  const delimiters = rules?.delimiters ?? noDelimiters
  const triggers = rules?.inlineTriggers ?? ''
  const dialects = known.get(delimiters) ?? []
  for (const dialect of dialects) if (dialect.gfm === gfm && dialect.triggers === triggers) return dialect
  const dialect = createDialect(gfm, triggers, delimiters)
  known.set(delimiters, [...dialects, dialect])
  return dialect
}

function createDialect(gfm: boolean, triggers: string, delimiters: readonly DelimiterRule[]): Dialect {
  const stops = new Uint8Array(128)
  const mark = (characters: string, flags: number) => {
    for (const character of characters) {
      const code = character.charCodeAt(0)
      if (code < stops.length) stops[code] = (stops[code] ?? 0) | flags
    }
  }
  mark('\n\r!&*<[\\]_`', Stop.BuiltIn)
  if (gfm) mark('~', Stop.BuiltIn | Stop.SpanMarker)
  mark(triggers, Stop.InlineRule)
  for (const { marker } of delimiters) mark(marker, Stop.DelimiterRule | Stop.SpanMarker)
  return { gfm, triggers, stops, wide: /[\x80-\uffff]/.test(triggers), delimiters }
}

export function stopsAt({ stops, wide, triggers }: Dialect, code: number): number {
  if (code < 128) return stops[code] ?? 0
  return wide && triggers.includes(String.fromCharCode(code)) ? Stop.InlineRule : 0
}
