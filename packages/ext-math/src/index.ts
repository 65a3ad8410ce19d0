export type { Katex } from './load'
export { type MathOptions, math } from './math'
export type { InlineMath, MathBlock } from './nodes'
