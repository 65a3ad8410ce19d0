import { countOf } from '../document/survey'
import { LimitError } from '../limits'
import { nextLine } from '../tree/positions'
import type { Labels } from './parser'
import type { Job } from './run'
import { type Cursor, type Segment, type Step, step } from './segments'

/** Characters for micromark to read at once. Its cost grows faster than its input. */
const windowSize = 4096
/** Characters for it to read past where a block is likely to end. */
const overshoot = 256

/** Lets a scan stop before the end of the text. */
export interface Bound {
  /** Proposes where a window that starts at an offset should end. */
  reach(offset: number): number
  /** Whether to stop after this segment. */
  enough(segment: Segment): boolean
}

/**
 * Parses all the text after a cursor, window by window.
 *
 * An accelerator gets every segment in which no micromark extension could apply, and micromark the others. Since
 * the two differ where micromark departs from the spec, that choice must never depend on where windows end.
 */
export function scan(text: string, from: Cursor, labels: Labels, job: Job, bound?: Bound): Step & { stopped: boolean } {
  const { parser, foreign } = job.call.setup
  const find = foreign.finder(text)
  const closed: Segment[] = []
  const outcome = ({ open, cursor, global }: Step, stopped: boolean) => ({ closed, open, cursor, global, stopped })
  let cursor = from
  let accelerate = parser !== undefined && from.within?.accelerated !== false
  let unfinished = 0
  let made = 0
  // micromark keeps the segment that it was called for.
  const misplaced = (segment: string, index: number) =>
    accelerate ? foreign.appliesTo(segment) : index > 0 && !foreign.appliesTo(segment)
  const refuses = parser && foreign.any ? misplaced : undefined
  for (;;) {
    const index = cursor.offset - from.offset
    const rest = text.slice(index)
    const wanted = unfinished * 2 || (bound ? bound.reach(cursor.offset) - cursor.offset : Infinity)
    let size = unfinished > 0 ? grown(rest, unfinished) : Math.min(wanted, windowSize)
    if (parser) {
      const next = wanted === Infinity ? find(index) - index : foreign.finder(rest.slice(0, wanted))(0)
      if (accelerate) size = Math.min(wanted, next + 1)
      else if (unfinished === 0) size = Math.min(size, next + overshoot)
    }
    const length = size >= rest.length ? rest.length : Math.min(nextLine(rest, Math.max(size - 1, 0)), rest.length)
    const result = step(rest.slice(0, length), cursor, labels, job, accelerate, refuses)
    if (result.global && (cursor.offset > 0 || length < rest.length)) return outcome(result, false)

    for (const segment of result.closed) {
      closed.push(segment)
      made += countOf(segment.surveys)
      if (bound?.enough(segment)) return outcome(result, true)
    }
    if (result.refused) {
      accelerate = !accelerate
      cursor = result.cursor
      unfinished = 0
    } else if (length === rest.length) return outcome(result, false)
    else {
      const progress = result.cursor.offset - cursor.offset
      unfinished = progress > length / 4 ? 0 : length - progress
      cursor = result.cursor
    }
    if (made + countOf(cursor.within?.segment.surveys ?? []) > job.room) {
      throw new LimitError('nodes', job.room, { line: cursor.line, column: 1, offset: cursor.offset })
    }
  }
}

/** The next window for a block that goes on past `read` characters: twice that, unless it seems to end before. */
function grown(text: string, read: number): number {
  const blankLine = text.slice(0, read * 2).search(/(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/)
  const enough = blankLine + overshoot
  return blankLine !== -1 && enough > read ? Math.min(enough, read * 2) : read * 2
}

export function endOf(segment: Segment): number {
  return segment.offset + segment.text.length
}
