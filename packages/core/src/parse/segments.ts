import type { RootContent } from 'mdast'
import type { Report } from '../context/diagnostics'
import { type Survey, survey } from '../document/survey'
import { origin, type Place, pointAt } from '../tree/positions'
import { addHead, cutBlock, type Heads, joinBlock } from './cut'
import type { Labels } from './parser'
import { mayCutOff, type Restart, restartBetween } from './restart'
import { inOrder, type Job, parseRun } from './run'

/** The source from one restart between blocks to the next, with its blocks. It parses the same when alone. */
export interface Segment extends Place {
  readonly text: string
  /** How many of its first characters keep it apart from the segment before. */
  decided: number
  /** Where it stood when it was parsed: the positions of its nodes and reports count from there. */
  readonly parsedAt: Place
  readonly nodes: readonly RootContent[]
  readonly reports: readonly Report[]
  /** One for each piece that it was parsed in. */
  readonly surveys: readonly Survey[]
}

/** Where parsing goes on. */
export interface Cursor extends Restart {
  /** Set within a long block: its segment up to here, without the block, and the block's heads. */
  within?: { segment: Segment; heads: Heads; lead: string; accelerated: boolean }
}

/** The outcome of parsing one window. */
export interface Step {
  /** The segments that no later text can change. */
  closed: Segment[]
  /** The rest of the window, as it parses if the text ends there. */
  open(): Segment
  cursor: Cursor
  global: boolean
  /** Set if it stopped at a segment for the other parser. The cursor is then at that segment's start. */
  refused?: boolean
}

export const start: Readonly<Cursor> = { ...origin, decided: 0 }

export function cursorAt({ offset, line, decided }: Segment): Cursor {
  return { offset, line, decided: offset + decided }
}

/** Shorter blocks are parsed again as a whole rather than cut. */
const cutSize = 256

/** Whether a segment, given its text within the window and its index, is for the other parser. */
type Refuses = (text: string, index: number) => boolean

/** Parses the text after a cursor, and moves the cursor to the last restart in it. */
export function step(
  text: string,
  from: Cursor,
  labels: Labels,
  job: Job,
  accelerate: boolean,
  refuses?: Refuses,
): Step {
  const lead = from.within?.lead ?? ''
  const window = { text: lead + text, offset: from.offset - lead.length }
  const line = from.line - (pointAt(lead, lead.length).line - 1)
  const { nodes, reports, spans, global, fill } = parseRun(
    window.text,
    { offset: window.offset, line },
    labels,
    job,
    accelerate,
  )
  const allowed = (restart: Restart) =>
    !global && restart.offset > from.offset && !spans.some(([a, b]) => a < restart.offset && restart.decided <= b + 1)
  // Only micromark can tell whether a line opens an extension's container, so it must read the block before it too.
  const { parser, foreign } = job.call.setup
  const tied = (before: RootContent, { offset, decided }: Restart) =>
    parser && mayCutOff(before) && foreign.appliesTo(text.slice(offset - from.offset, decided - from.offset))
  let cursor = from
  let first = 0
  let reported = 0

  const textTo = (end: number) => text.slice(cursor.offset - from.offset, end - from.offset)

  /** The segment from the cursor to `end`, made of the given blocks. The first may continue a cut one. */
  const segmentTo = (end: number, blocks: RootContent[], join = true): Segment => {
    const { offset, line, within } = cursor
    const own = textTo(end)
    let count = reported
    while (count < reports.length && (reports[count]?.position?.start.offset ?? 0) < end) count++
    const outer = reports.slice(reported, count)
    const found = fill ? inOrder(outer.concat(fill(offset, end))) : outer
    const [rest, ...others] = blocks
    // The header row of a table's lead is not the document's.
    const head = within?.heads[0]
    const counted =
      head?.type === 'table' && rest?.type === 'table'
        ? [{ ...rest, align: head.align, children: rest.children.slice(1) }, ...others]
        : blocks
    const surveyed = survey(counted, job.call.limits.nesting)
    if (!within || !rest) {
      const decided = cursor.decided - offset
      return {
        offset,
        line,
        text: own,
        decided,
        parsedAt: { offset, line },
        nodes: blocks,
        reports: found,
        surveys: [surveyed],
      }
    }
    const { segment, heads } = within
    return {
      ...segment,
      text: segment.text + own,
      nodes: [...segment.nodes, join ? joinBlock(heads, rest) : rest, ...others],
      reports: segment.reports.concat(found),
      surveys: segment.surveys.concat(surveyed),
    }
  }
  const skipReports = (end: number) => {
    while (reported < reports.length && (reports[reported]?.position?.start.offset ?? 0) < end) reported++
  }

  const closed: Segment[] = []
  const open = () => segmentTo(Infinity, nodes.slice(first))
  const refusal = () => ({
    closed,
    open,
    cursor: cursor.within ? cursorAt(cursor.within.segment) : cursor,
    global,
    refused: true,
  })
  for (const [index, node] of nodes.entries()) {
    const before = nodes[index - 1]
    const restart = before && restartBetween(before, node, window)
    if (!restart || !allowed(restart) || tied(before, restart)) continue
    if (refuses?.(textTo(restart.offset), closed.length)) return refusal()
    closed.push(segmentTo(restart.offset, nodes.slice(first, index)))
    skipReports(restart.offset)
    cursor = restart
    first = index
  }
  const end = from.offset + text.length
  if (refuses?.(textTo(end), closed.length)) return refusal()
  const last = nodes.at(-1)
  const cut = last && end - cursor.offset > cutSize ? cutBlock(last, window) : undefined
  if (!cut || !allowed(cut.restart)) return { closed, open, cursor, global }
  const earlier = first === nodes.length - 1 ? cursor.within?.heads : undefined
  const segment = segmentTo(cut.restart.offset, [...nodes.slice(first, -1), cut.head], !earlier)
  const within = {
    segment: { ...segment, nodes: segment.nodes.slice(0, -1) },
    heads: addHead(earlier ?? [], cut.head),
    lead: cut.lead,
    accelerated: accelerate,
  }
  return { closed, open, cursor: { ...cut.restart, within }, global }
}
