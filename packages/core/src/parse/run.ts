import type { RootContent } from 'mdast'
import type { Call } from '../context/call'
import type { Report } from '../context/diagnostics'
import { survey } from '../document/survey'
import { RuleRun } from '../rules/rule-run'
import { nextLine, origin, type Place, pointAt } from '../tree/positions'
import { type FillFences, fenceFiller } from './fences'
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
  /** Those given, or else, if it has Markdown fences, those defined outside them. */
  labels: Labels | undefined
  /** Set if it has Markdown fences, which are empty until this is called. */
  fill: FillFences | undefined
}

/** Parses a run of blocks in one piece: its preamble, and its blocks with either parser. */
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
  const accelerated = parser !== undefined && accelerate
  const { nodes, spans, global } = accelerated
    ? { nodes: parser.parse(text, request), spans: [], global: false }
    : parseWithMicromark(text, request, foreign, job.meter, atStart && !preamble)
  if (looked > 0) spans.push([0, looked - 1])
  if (preamble) {
    preamble.position = { start: pointAt(whole, 0), end: pointAt(whole, end) }
    // A preamble is a top-level block, whichever content map its type was declared in.
    nodes.unshift(preamble as RootContent)
  }
  const { fences } = rules
  const reports = inOrder(rules.reports)
  if (fences.length === 0) return { nodes, reports, spans, global, labels, fill: undefined }
  const { entries, count } = survey(nodes, limits.nesting)
  const known = labels ?? new LabelSet().book(entries, 1)
  const fill = fenceFiller(fences, known, { ...job, room: job.room - count }, accelerated)
  return { nodes, reports, spans, global, labels: known, fill }
}

/** Parses a whole text in one piece, with its fences' content. */
export function parseWhole(text: string, given: Labels | undefined, job: Job, accelerate: boolean): Parsed {
  const { nodes, reports, labels, fill } = parseRun(text, origin, given, job, accelerate)
  if (!fill) return { nodes, reports }
  const inner = fill(0, Infinity)
  // A definition within a fence serves the text around it too.
  if (!given && labels instanceof LabelSet) {
    const all = new LabelSet().book(survey(nodes, job.call.limits.nesting).entries, 1)
    if (all.difference(labels).size > 0) return parseWhole(text, all, job, accelerate)
  }
  return { nodes, reports: inOrder(reports.concat(inner)) }
}

export function inOrder(reports: Report[]): Report[] {
  return reports.sort((left, right) => (left.position?.start.offset ?? 0) - (right.position?.start.offset ?? 0))
}
