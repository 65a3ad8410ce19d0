import type { RootContent } from 'mdast'
import { type Call, Trace } from '../context/call'
import type { Diagnostic } from '../context/diagnostics'
import { type Survey, survey, surveysOf } from '../document/survey'
import { gather } from '../lists'
import { rootOf } from '../parse/parse-text'
import type { Segment } from '../parse/segments'
import { transform } from '../render/render'
import { clone, moveNode } from '../tree/copy'
import { distance, movePosition, type Place } from '../tree/positions'
import { Block, type Home } from './block'
import type { ParsedText } from './parsed-text'

/** A run of segments that transforms work on together, with the blocks that come of it. */
export class Unit implements Home {
  readonly anchor: Segment
  readonly segments: Segment[]
  /** The segment after these that decided where the unit ends, or `null` if the end of the text did. */
  readonly peeked: Segment | null | undefined
  readonly trace = new Trace()
  surveys: readonly Survey[] = []
  blocks: Block[] = []
  readonly #text: ParsedText
  readonly #madeAt: Place

  /** Takes the segments from `first` on that belong together; `all` says that they all do. */
  constructor(text: ParsedText, first: number, call: Call, all: boolean) {
    const { end, peeked } = all ? { end: text.segments.length, peeked: null } : measure(text.segments, first, call)
    this.#text = text
    this.segments = text.segments.slice(first, end)
    this.peeked = peeked
    this.anchor = this.segments[0] as Segment // `first` is within bounds, and `end` is past it.
    this.#madeAt = { offset: this.anchor.offset, line: this.anchor.line }
  }

  /** Runs the transforms. */
  build(call: Call): void {
    let nodes = gather(this.segments, (segment) => {
      const by = distance(segment.parsedAt, segment)
      return segment.nodes.map((node) => moveNode(node, by))
    })
    const { transforms, limits } = call.setup
    if (transforms.length === 0) this.surveys = surveysOf(this.segments)
    else {
      const whole = this.segments.length === this.#text.segments.length && this.peeked === null
      const children = nodes.map(clone)
      const text = () => this.segments.map((segment) => segment.text).join('')
      call.trace = this.trace
      call.scratch = undefined
      nodes = transform(whole ? rootOf(children, text()) : { type: 'root', children }, call).children
      this.surveys = [survey(nodes, limits.nesting)]
    }
    this.blocks = nodes.map((node) => new Block(node, this))
  }

  /** Whether it is still what would be made of the segments from `first` on. */
  standsAt(first: number): boolean {
    const { segments } = this.#text
    const after = segments[first + this.segments.length] ?? null
    const same = this.segments.every((segment, index) => segments[first + index] === segment)
    return same && (this.peeked === undefined || this.peeked === after) && !this.trace.outdated
  }

  get settled(): boolean {
    const { segments, state } = this.#text
    const last = this.peeked === undefined ? this.segments.at(-1) : this.peeked
    return !state.streaming || (!!last && last.offset < (segments[state.closed]?.offset ?? 0))
  }

  get pending(): boolean {
    return this.trace.pending
  }

  diagnostics(path: string | undefined): Diagnostic[] {
    const fromRules = this.segments.flatMap((segment) =>
      segment.reports.map(
        ({ code, severity = 'warning', message, position }): Diagnostic => ({
          code,
          severity,
          message,
          ...(path !== undefined && { file: path }),
          ...(position && { position: movePosition(position, distance(segment.parsedAt, segment)) }),
        }),
      ),
    )
    const by = distance(this.#madeAt, this.anchor)
    const fromTransforms = this.trace.diagnostics.map((diagnostic) => {
      const { file, position } = diagnostic
      return position && file === path ? { ...diagnostic, position: movePosition(position, by) } : diagnostic
    })
    return [...fromRules, ...fromTransforms]
  }
}

/** Asks the transforms how far the blocks from one segment on belong together. */
function measure(segments: readonly Segment[], first: number, call: Call) {
  const { extents } = call.setup
  if (extents.length === 0) return { end: first + 1, peeked: undefined }
  const nodes: Array<{ node: RootContent; segment: number }> = []
  let loaded = first
  const load = (count: number) => {
    for (; nodes.length < count && loaded < segments.length; loaded++) {
      for (const node of segments[loaded]?.nodes ?? []) nodes.push({ node, segment: loaded })
    }
    return nodes[count - 1]
  }
  let end = first + 1
  let furthest = first
  const peek = (index: number) => {
    const found = load(index + 1)
    furthest = Math.max(furthest, found?.segment ?? segments.length)
    return found?.node
  }
  for (let index = 0; end < segments.length && (load(index + 1)?.segment ?? end) < end; index++) {
    for (const extent of extents) {
      const count = extent((ahead) => peek(index + ahead))
      if (count === Infinity) return { end: segments.length, peeked: null }
      // All that was looked at but the last segment joins the unit, so that only a neighbour can change it.
      end = Math.max(end, (load(index + count)?.segment ?? segments.length - 1) + 1, furthest)
    }
  }
  // A unit that reaches the end of the text is open in any case.
  if (end >= segments.length) return { end: segments.length, peeked: null }
  return { end, peeked: furthest === end ? segments[end] : undefined }
}
