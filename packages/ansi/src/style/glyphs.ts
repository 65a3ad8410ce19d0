/** The characters that layout adds to a document. Each is one cell wide. */
export interface Glyphs {
  /** One for each depth of list, in turn. */
  readonly bullets: readonly string[]
  readonly bar: string
  readonly heavyBar: string
  readonly rule: string
  readonly heavyRule: string
  readonly check: string
  /** Stands before the rest of a wrapped line of code. */
  readonly continued: string
  /** Stands before a summary. */
  readonly unfolded: string
  /** The left, inner and right joints of a table's top, inner and bottom borders. */
  readonly joints: readonly [string, string, string]
}

export const unicodeGlyphs: Glyphs = {
  bullets: ['•', '◦', '‣'],
  bar: '│',
  heavyBar: '┃',
  rule: '─',
  heavyRule: '━',
  check: '✓',
  continued: '↳',
  unfolded: '▾',
  joints: ['╭┬╮', '├┼┤', '╰┴╯'],
}

export const asciiGlyphs: Glyphs = {
  bullets: ['*', '-', '+'],
  bar: '|',
  heavyBar: '|',
  rule: '-',
  heavyRule: '=',
  check: 'x',
  continued: '>',
  unfolded: '>',
  joints: ['+++', '+++', '+++'],
}
