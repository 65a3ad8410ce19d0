import type { Data, Literal } from 'mdast'

interface MathData extends Data {
  /** What opened the formula, such as `$` or `\[`. */
  delimiter?: string
}

/** A displayed formula. Its value is TeX. */
export interface MathBlock extends Literal {
  type: 'math'
  data?: MathData
}

/** A formula within a line. Its value is TeX. */
export interface InlineMath extends Literal {
  type: 'inlineMath'
  data?: MathData
}

declare module 'mdast' {
  interface RootContentMap {
    math: MathBlock
    inlineMath: InlineMath
  }
  interface BlockContentMap {
    math: MathBlock
  }
  interface PhrasingContentMap {
    inlineMath: InlineMath
  }
}
