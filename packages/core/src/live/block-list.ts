import type { Call } from '../context/call'
import { Ledger } from '../document/ledger'
import { surveysOf, unshared } from '../document/survey'
import { gather, splice } from '../lists'
import type { Segment } from '../parse/segments'
import { type Block, reconcile } from './block'
import type { ParsedText, Untouched } from './parsed-text'
import { Unit } from './unit'

/** What a change did to the list of blocks. */
export interface BlockChange {
  added: Block[]
  removed: Block[]
  /** No block before this index has changed. */
  from: number
}

/** Old units and the fresh ones that take their place, between two that stay. */
interface Swap {
  old: Unit[]
  fresh: Unit[]
  kept?: Unit
}

/** The top-level blocks of a parsed text after its transforms, kept in step with it. */
export class BlockList {
  readonly blocks: Block[] = []
  readonly units: Unit[] = []
  readonly #text: ParsedText
  readonly #call: Call
  readonly #ledger = new Ledger()
  readonly #unitAt = new Map<Segment, Unit>()
  /** Set once a transform has used scratch state, which ties all blocks together. */
  #whole = false
  #keys = 0

  constructor(text: ParsedText, call: Call) {
    this.#text = text
    this.#call = call
  }

  /** Follows a change of the segments. If a transform or a limit throws, nothing has changed. */
  sync(untouched: Untouched): BlockChange {
    const { unit, segment } = this.#firstAffected(untouched.before)
    const built: Unit[] = []
    try {
      const swaps = this.#plan(unit, segment, this.#text.segments.length - untouched.after, built)
      if (!this.#whole && built.some(({ trace }) => trace.stateful)) {
        this.#whole = true
        return this.sync({ before: 0, after: 0 })
      }
      this.#check(swaps)
      built.length = 0
      return this.#commit(swaps, unit)
    } finally {
      for (const { trace } of built) this.#call.assets.drop(trace.assets.keys())
    }
  }

  /**
   * The first unit that a change from a segment on can affect, and the segment that it starts at. Searching from the
   * end keeps the cost of a stream's chunk apart from the length of the document.
   */
  #firstAffected(changed: number): { unit: number; segment: number } {
    for (let segment = changed; segment--; ) {
      const last = this.#unitAt.get(this.#text.segments[segment] as Segment) // Those before `changed` are still there.
      if (!last) continue
      const unit = this.units.lastIndexOf(last)
      const stands = segment + last.segments.length === changed && last.peeked === undefined
      return stands ? { unit: unit + 1, segment: changed } : { unit, segment }
    }
    return { unit: 0, segment: 0 }
  }

  #blocksBefore(unit: number): number {
    for (let index = unit; index--; ) {
      const last = this.units[index]?.blocks.at(-1)
      if (last) return this.blocks.lastIndexOf(last) + 1
    }
    return 0
  }

  #plan(firstUnit: number, firstSegment: number, changedUntil: number, built: Unit[]): Swap[] {
    const { segments } = this.#text
    const swaps: Swap[] = []
    let fresh: Unit[] = []
    let unit = firstUnit
    for (let index = firstSegment, segment = segments[index]; segment; segment = segments[index]) {
      let next = this.#unitAt.get(segment)
      const place = !this.#whole && next?.standsAt(index) ? this.units.indexOf(next, unit) : -1
      if (next && place !== -1) {
        const old = this.units.slice(unit, place)
        if (index >= changedUntil) return [...swaps, { old, fresh }]
        swaps.push({ old, fresh, kept: next })
        fresh = []
        unit = place + 1
      } else {
        next = new Unit(this.#text, index, this.#call, this.#whole)
        built.push(next)
        next.build(this.#call)
        fresh.push(next)
      }
      index += next.segments.length
    }
    return [...swaps, { old: this.units.slice(unit), fresh }]
  }

  #check(swaps: readonly Swap[]): void {
    const [gone, come] = unshared(
      surveysOf(gather(swaps, ({ old }) => old)),
      surveysOf(gather(swaps, ({ fresh }) => fresh)),
    )
    const book = (sign: 1 | -1) => {
      for (const survey of come) this.#ledger.book(survey, sign)
      for (const survey of gone) this.#ledger.book(survey, sign === 1 ? -1 : 1)
    }
    book(1)
    try {
      this.#ledger.check(this.#call.limits, come)
    } catch (error) {
      book(-1)
      throw error
    }
  }

  #commit(swaps: readonly Swap[], firstUnit: number): BlockChange {
    const firstBlock = this.#blocksBefore(firstUnit)
    const change: BlockChange = { added: [], removed: [], from: firstBlock }
    const units: Unit[] = []
    let unitCount = 0
    let blockCount = 0
    for (const { old, fresh, kept } of swaps) {
      const before = blocksOf(old)
      const after = [...blocksOf(fresh)]
      const { added, removed } = reconcile(before, after, () => ++this.#keys)
      for (const block of added) change.added.push(block)
      for (const block of removed) change.removed.push(block)
      let index = 0
      for (const unit of fresh) {
        const from = index
        index += unit.blocks.length
        unit.blocks = after.slice(from, index)
        units.push(unit)
      }
      for (const unit of old) this.#unitAt.delete(unit.anchor)
      if (kept) units.push(kept)
      unitCount += old.length + (kept ? 1 : 0)
      blockCount += before.length + (kept?.blocks.length ?? 0)
    }
    for (const unit of units) this.#unitAt.set(unit.anchor, unit)
    splice(this.units, firstUnit, unitCount, units)
    splice(this.blocks, firstBlock, blockCount, blocksOf(units))
    for (const { old } of swaps) for (const { trace } of old) this.#call.assets.drop(trace.assets.keys())
    return change
  }
}

function blocksOf(units: readonly Unit[]): readonly Block[] {
  return gather(units, (unit) => unit.blocks)
}
