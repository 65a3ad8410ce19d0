import type { Root, RootContent } from 'mdast'
import type { Call } from '../context/call'
import type { Report } from '../context/diagnostics'
import { LimitError, type Limits } from '../limits'
import { origin, pointAt } from '../tree/positions'
import { guessLabels, LabelSet, mentionsIn } from './labels'
import type { Labels } from './parser'
import { type Job, type Parsed, parseWhole } from './run'
import { scan } from './scan'
import { cursorAt, type Segment, start } from './segments'

/** Up to this length, cutting a text into windows gains nothing. */
const shortText = 6144

export function withoutBom(source: string): string {
  return source.charCodeAt(0) === 0xfeff ? source.slice(1) : source
}

export function checkInput(source: string, limits: Limits): void {
  if (typeof source !== 'string') throw new TypeError(`Expected Markdown as a string, but got ${typeof source}.`)
  const { inputLength } = limits
  if (source.length > inputLength) throw new LimitError('inputLength', inputLength, pointAt(source, inputLength))
}

export function createJob(call: Call): Job {
  return { call, meter: { paragraphWork: 0, blockWork: 0 }, depth: 0, room: call.limits.nodes, parseAll }
}

/** Parses a document with a call's syntax. */
export function parseText(source: string, call: Call): { tree: Root; reports: Report[] } {
  checkInput(source, call.limits)
  const text = withoutBom(source)
  const { nodes, reports } = parseAll(text, createJob(call))
  return { tree: rootOf(nodes, text), reports }
}

export function rootOf(children: RootContent[], text: string): Root {
  const last = children.at(-1)
  const known = last?.data?.file === undefined ? last?.position?.end : undefined
  const from = known?.offset === undefined ? origin : { offset: known.offset - known.column + 1, line: known.line }
  const end = pointAt(text.slice(from.offset), text.length - from.offset, from)
  return { type: 'root', children, position: { start: { line: 1, column: 1, offset: 0 }, end } }
}

function parseAll(text: string, job: Job, labels?: Labels): Parsed {
  const { parser, foreign } = job.call.setup
  const accelerate = parser !== undefined && !foreign.global && !foreign.appliesTo(text)
  const atOnce = () => parseWhole(text, labels, job, accelerate)
  // Left to itself, micromark finds a definition in an extension's container too late for the text before it.
  const short = !parser && !foreign.any && text.length <= shortText
  if (accelerate || foreign.global || short) return atOnce()
  const guess = labels ? undefined : guessLabels(text)
  const { closed, open, global } = scan(text, start, labels ?? guess ?? new LabelSet(), job)
  if (global) return atOnce()
  let segments = [...closed, open()]
  if (guess) {
    const actual = new LabelSet()
    for (const segment of segments) for (const { entries } of segment.surveys) actual.book(entries, 1)
    const wrong = actual.difference(guess)
    const misread = (segment: Segment) => wrong.size > 0 && mentionsIn(segment.text).some((key) => wrong.has(key))
    segments = segments.flatMap((segment, index, all) =>
      misread(segment) ? parseAgain(segment, all[index + 1], actual, job) : segment,
    )
  }
  return { nodes: segments.flatMap(({ nodes }) => nodes), reports: segments.flatMap(({ reports }) => reports) }
}

/** Parses one segment again, under other labels. The start of the next one shows the parser how it ends. */
export function parseAgain(segment: Segment, next: Segment | undefined, labels: Labels, job: Job): Segment[] {
  const text = segment.text + (next?.text.slice(0, next.decided) ?? '')
  const { closed, open } = scan(text, cursorAt(segment), labels, job)
  const last = open()
  return next && last.offset === next.offset ? closed : [...closed, last]
}
