import type { RootContent } from 'mdast'
import type { Point } from 'unist'
import type { Call } from '../context/call'
import type { Report } from '../context/diagnostics'
import { survey } from '../document/survey'
import { LimitError } from '../limits'
import { type OpenFence, RuleRun } from '../rules/rule-run'
import { mapPoints } from '../tree/copy'
import { childrenOf } from '../tree/nodes'
import { nextLine, origin, type Place, pointAt } from '../tree/positions'
import { withoutNul } from './foreign-syntax'
import type { Meter } from './guard'
import { LabelSet } from './labels'
import { parseWithMicromark, type Span } from './micromark'
import type { Labels } from './parser'

/** What one parse works with. */
export interface Job {
  call: Call
  meter: Meter
  /** How many fences lie around the text. */
  depth: number
  /** How many nodes it may make: the limit, less those around its fence. */
  room: number
  /** Parses a whole text, such as a fence's content, in windows if need be. */
  parseAll(text: string, job: Job, labels: Labels): Parsed
}

export interface Parsed {
  nodes: RootContent[]
  reports: Report[]
}

export interface Run extends Parsed {
  /** No later parse may start within one of these. */
  spans: Span[]
  /** Whether it turned out that this text cannot be parsed apart from the rest of its document. */
  global: boolean
}

/** Parses a run of blocks in one piece: its preamble, its blocks with either parser, and its fences' content. */
export function parseRun(source: string, start: Place, labels: Labels | undefined, job: Job, accelerate: boolean): Run {
  const { setup, options } = job.call
  options.signal?.throwIfAborted()
  const whole = withoutNul(source)
  const rules = new RuleRun(job.call)
  const atStart = start.offset === 0 && job.depth === 0
  const { node: preamble, end, looked } = atStart ? rules.preamble(whole) : { end: 0, looked: 0, node: undefined }
  const from = preamble ? Math.min(nextLine(whole, end), whole.length) : 0
  const text = whole.slice(from)
  const { line, offset } = preamble ? pointAt(whole, from) : start
  const { gfm, parser, foreign } = setup
  const limits = job.depth === 0 ? setup.limits : { ...setup.limits, nodes: job.room }
  const request = { gfm, line, offset, labels, limits, rules: setup.rules.any ? rules : undefined }
  const { nodes, spans, global } =
    parser && accelerate
      ? { nodes: parser.parse(text, request), spans: [], global: false }
      : parseWithMicromark(text, request, foreign, job.meter, atStart && !preamble)
  if (looked > 0) spans.push([0, looked - 1])
  if (preamble) {
    preamble.position = { start: pointAt(whole, 0), end: pointAt(whole, end) }
    // A preamble is a top-level block, whichever content map its type was declared in.
    nodes.unshift(preamble as RootContent)
  }
  const { reports, fences } = rules
  if (fences.length > 0) {
    const { entries, count } = survey(nodes, limits.nesting)
    const outer = labels ?? new LabelSet().book(entries, 1)
    let room = job.room - count
    for (const fence of fences) {
      if (room < 0) throw new LimitError('nodes', limits.nodes, fence.node.position?.start)
      for (const report of fill(fence, outer, { ...job, depth: job.depth + 1, room })) reports.push(report)
      room -= survey(childrenOf(fence.node) ?? [], limits.nesting).count
    }
    if (outer instanceof LabelSet && !labels) {
      const all = new LabelSet().book(survey(nodes, limits.nesting).entries, 1)
      if (all.difference(outer).size > 0) return parseRun(source, start, all, job, accelerate)
    }
  }
  reports.sort((left, right) => (left.position?.start.offset ?? 0) - (right.position?.start.offset ?? 0))
  return { nodes, reports, spans, global }
}

/** Parses a fence's lines as a document of their own, and moves the positions to where the lines stand. */
function fill({ node, lines }: OpenFence, labels: Labels, job: Job): Report[] {
  const { limits } = job.call
  if (job.depth > limits.nesting) throw new LimitError('nesting', limits.nesting, node.position?.start)
  const move = (point: Point): Point => {
    const { line, column, offset = 0 } = lines[point.line - origin.line]?.start ?? point
    return { line, column: column + point.column - 1, offset: offset + point.column - 1 }
  }
  try {
    const text = lines.map((line) => line.text).join('\n')
    const { nodes, reports } = job.parseAll(text, job, labels)
    for (const child of nodes) mapPoints(child, move)
    Object.assign(node, { children: [...(childrenOf(node) ?? []), ...nodes] })
    return reports.map(({ position, ...report }) =>
      position ? { ...report, position: { start: move(position.start), end: move(position.end) } } : report,
    )
  } catch (error) {
    throw error instanceof LimitError ? new LimitError(error.limit, limits[error.limit], move(error.position)) : error
  }
}
