import type { Point } from 'unist'
import type { FenceLine } from '../parse/parser'

/** The text between two fences, and where it stands in the source. */
export interface FenceContent {
  text: string
  lines: number
  /** Turns a point in `text` into one in the source. */
  locate(point: Point): Point
}

/** Joins a fence's lines, each less the fence's own indentation. Places are packed, as every level keeps its own. */
export function fenceContent(lines: readonly FenceLine[], indent: number): FenceContent {
  const starts = new Uint32Array(lines.length * 3)
  const texts = lines.map(({ text, start }, index) => {
    let cut = 0
    while (cut < indent && text[cut] === ' ') cut++
    starts[index * 3] = start.line
    starts[index * 3 + 1] = start.column + cut
    starts[index * 3 + 2] = (start.offset ?? 0) + cut
    return text.slice(cut)
  })
  return { text: texts.join('\n'), lines: lines.length, locate: locator(starts) }
}

/** Apart from `fenceContent`, so that its closure cannot keep the lines alive. */
function locator(starts: Uint32Array): FenceContent['locate'] {
  return ({ line, column }) => {
    const index = (line - 1) * 3
    return {
      line: starts[index] ?? line,
      column: (starts[index + 1] ?? 1) + column - 1,
      offset: (starts[index + 2] ?? 0) + column - 1,
    }
  }
}
