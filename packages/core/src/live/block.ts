import type { RootContent } from 'mdast'
import type { Position } from 'unist'
import { survey } from '../document/survey'
import type { Setup } from '../setup'
import { isForeign, moveNode } from '../tree/copy'
import { sameNode } from '../tree/equal'
import type { MarkdownNode } from '../tree/nodes'
import { distance, movePosition, type Place } from '../tree/positions'
import type { LiveBlock } from './live-document'

/** What a block belongs to. */
export interface Home {
  /** Moves along with the text. */
  readonly anchor: Place
  readonly settled: boolean
  readonly pending: boolean
}

/** A block keeps the node that it was parsed to, and makes a moved copy only when asked for one. */
export class Block implements LiveBlock {
  key = 0
  home: Home
  /** Where the anchor would be if the node's positions were right. */
  #parsedAt: Place
  #moved: { by: Place; node: RootContent } | undefined
  #entries: MarkdownNode[] | undefined

  constructor(
    readonly parsed: RootContent,
    home: Home,
  ) {
    this.home = home
    this.#parsedAt = { offset: home.anchor.offset, line: home.anchor.line }
  }

  get shift(): Place {
    return distance(this.#parsedAt, this.home.anchor)
  }

  get node(): RootContent {
    const by = this.shift
    if (this.#moved?.by.offset !== by.offset || this.#moved.by.line !== by.line) {
      this.#moved = { by, node: moveNode(this.parsed, by) }
    }
    return this.#moved.node
  }

  get position(): Position | undefined {
    const { position } = this.parsed
    return position && !isForeign(this.parsed) ? movePosition(position, this.shift) : undefined
  }

  get settled(): boolean {
    return this.home.settled
  }

  /** The nodes in it that the indexes are built from. */
  entries(setup: Setup): readonly MarkdownNode[] {
    this.#entries ??= survey([this.parsed], setup.limits.nesting, setup.indexedTypes).entries
    return this.#entries
  }

  /** If a freshly parsed block is this one in another place, moves there. */
  adopt(fresh: Block): boolean {
    const from = this.parsed.position?.start
    const to = fresh.parsed.position?.start
    const by = { offset: (to?.offset ?? 0) - (from?.offset ?? 0), line: (to?.line ?? 0) - (from?.line ?? 0) }
    if (!sameNode(this.parsed, fresh.parsed, by)) return false
    this.home = fresh.home
    this.#parsedAt = distance(by, fresh.home.anchor)
    return true
  }
}

/** Puts old blocks in the place of fresh ones that equal them, and hands the keys of the others on. */
export function reconcile(old: readonly Block[], fresh: Block[], nextKey: () => number) {
  const added: Block[] = []
  const removed: Block[] = []
  const keep = (from: number, to: number) => {
    const [before, after] = [old[from], fresh[to]]
    if (!before || !after || !before.adopt(after)) return false
    fresh[to] = before
    return true
  }
  const replace = (gone: readonly Block[], come: readonly Block[]) => {
    for (const block of gone) removed.push(block)
    for (const [index, block] of come.entries()) {
      block.key = gone[index]?.key ?? nextKey()
      added.push(block)
    }
  }
  let from = 0
  while (keep(from, from)) from++
  let oldEnd = old.length
  let freshEnd = fresh.length
  while (oldEnd > from && freshEnd > from && keep(oldEnd - 1, freshEnd - 1)) {
    oldEnd--
    freshEnd--
  }
  // Between two changes, blocks are looked up by type and length. Each list has its earliest block last.
  const alike = new Map<string, number[]>()
  for (let index = oldEnd - 1; index >= from; index--) {
    const shape = shapeOf(old[index])
    const list = alike.get(shape) ?? []
    alike.set(shape, list)
    list.push(index)
  }
  let oldFrom = from
  let freshFrom = from
  for (let index = from; index < freshEnd && oldFrom < oldEnd; index++) {
    const list = alike.get(shapeOf(fresh[index])) ?? []
    while ((list.at(-1) ?? Infinity) < oldFrom) list.pop()
    const match = list.slice(-4).findLast((candidate) => keep(candidate, index))
    if (match === undefined) continue
    replace(old.slice(oldFrom, match), fresh.slice(freshFrom, index))
    oldFrom = match + 1
    freshFrom = index + 1
  }
  replace(old.slice(oldFrom, oldEnd), fresh.slice(freshFrom, freshEnd))
  return { added, removed }
}

function shapeOf(block: Block | undefined): string {
  const position = block?.parsed.position
  return `${block?.parsed.type} ${(position?.end.offset ?? 0) - (position?.start.offset ?? 0)}`
}
