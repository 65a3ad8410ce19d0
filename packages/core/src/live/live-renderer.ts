import type { FootnoteDefinition } from 'mdast'
import type { Node, Position } from 'unist'
import { type Call, Trace } from '../context/call'
import type { Indexes } from '../document/indexes'
import { splice } from '../lists'
import type { Matcher } from '../match/matcher'
import type { Backend } from '../render/backend'
import type { Subject } from '../render/reader'
import { Renderer } from '../render/renderer'
import { childrenOf } from '../tree/nodes'
import { movePosition, origin } from '../tree/positions'
import { Block } from './block'
import type { Contents } from './contents'
import { Item, LazyFrame } from './frame'
import type { Frame, LiveRenderer } from './live-document'

/** What a renderer needs from its live document. */
export interface Model {
  readonly call: Call
  readonly blocks: readonly Block[]
  readonly contents: Contents
  readonly streaming: boolean
  /** Brings in what has loaded. */
  refresh(): void
}

export class FrameRenderer<Output, Part> implements LiveRenderer<Output, Part> {
  /** No block before this index has changed since the last frame. */
  changedFrom = 0
  readonly #model: Model
  readonly #backend: Backend<Output, Part>
  readonly #matcher: Matcher
  readonly #onClose: () => void
  readonly #items: Array<Item<Part>> = []
  readonly #itemOf = new WeakMap<Block, Item<Part>>()
  /** Items that can go stale without a change to their block or to the indexes. */
  readonly #watched = new Set<Item<Part>>()
  #indexes: Indexes | undefined
  #notes: Block | undefined
  #frame = 0
  #closed = false

  constructor(model: Model, backend: Backend<Output, Part>, onClose: () => void) {
    this.#model = model
    this.#backend = backend
    this.#matcher = model.call.setup.matcher(backend, model.call.options.views)
    this.#onClose = onClose
  }

  render(): Frame<Output, Part> {
    if (this.#closed) throw new Error('This live renderer is closed.')
    const model = this.#model
    model.refresh()
    const { setup, options, assets, scratch } = model.call
    const { indexes } = model.contents
    const reindexed = indexes !== this.#indexes
    const stale = new Set([...this.#watched].filter((item) => item.trace.outdated || !holds(item.reads.always)))
    // Scratch state runs through the blocks in order, so a change anywhere reaches all that use it.
    const restate =
      (reindexed || stale.size > 0 || this.changedFrom !== Infinity) && [...this.#watched].some(isStateful)
    const from = reindexed || restate || stale.size > 0 ? 0 : Math.min(this.changedFrom, model.blocks.length)
    const notes = this.#notesFor(indexes.notes)
    const renderer = new Renderer(setup, options, assets, this.#backend, this.#matcher)
    renderer.scratch = scratch && new Map(scratch)
    const frame = ++this.#frame
    const rendered: Array<Item<Part>> = []
    const traces: Trace[] = []
    const itemFor = (block: Block) => {
      const known = this.#itemOf.get(block)
      const stands = known && !stale.has(known) && !(restate && isStateful(known))
      if (stands && (!reindexed || holds(known.reads.indexes))) {
        known.seen = frame
        return known
      }
      renderer.trace = new Trace()
      traces.push(renderer.trace)
      const item = this.#renderBlock(block, renderer)
      rendered.push(item)
      return item
    }
    let items: Array<Item<Part>>
    try {
      items = model.blocks.slice(from).map(itemFor)
      if (notes) items.push(itemFor(notes))
    } catch (error) {
      for (const trace of traces) assets.drop(trace.assets.keys())
      throw error
    }
    for (const old of splice(this.#items, from, Infinity, items)) if (old.seen !== frame) this.#forget(old)
    for (const item of rendered) {
      this.#itemOf.set(item.block, item)
      if (item.pending || item.trace.stateful || item.reads.always.length > 0) this.#watched.add(item)
    }
    this.#indexes = indexes
    this.changedFrom = Infinity
    return new LazyFrame(this.#items, rendered, model.contents, (parts) => this.#backend.finish(parts, renderer.tools))
  }

  close(): void {
    this.#closed = true
    for (const item of this.#items.splice(0)) this.#forget(item)
    this.#onClose()
  }

  #renderBlock(block: Block, renderer: Renderer): Item<Part> {
    const item = new Item<Part>(block, renderer.trace, this.#frame)
    renderer.subject = new BlockSubject(this.#model, block === this.#notes ? undefined : block)
    renderer.reads = item.reads
    renderer.topLevel(block.parsed, item.output)
    renderer.reads = undefined
    return item
  }

  #forget(item: Item<Part>): void {
    this.#watched.delete(item)
    this.#itemOf.delete(item.block)
    this.#model.call.assets.drop(item.trace.assets.keys())
  }

  /** The block of footnotes, which stays the same for as long as they do. */
  #notesFor(notes: FootnoteDefinition[]): Block | undefined {
    const old = this.#notes && childrenOf(this.#notes.parsed)
    if (old === notes || (old?.length === notes.length && old.every((note, index) => note === notes[index]))) {
      return this.#notes
    }
    const model = this.#model
    const home = {
      anchor: origin,
      pending: false,
      get settled() {
        return !model.streaming
      },
    }
    this.#notes = notes.length > 0 ? new Block({ type: 'footnotes', children: notes }, home) : undefined
    return this.#notes
  }
}

/** The document as one block's render sees it. Without a block, it is for the footnotes, which come from many. */
class BlockSubject implements Subject {
  constructor(
    readonly model: Model,
    readonly block: Block | undefined,
  ) {}

  get document() {
    return this.model.contents.document
  }

  get indexes() {
    return this.model.contents.indexes
  }

  get source() {
    return this.model.contents.source
  }

  follow(position: Position): () => Position {
    let { block } = this
    return () => {
      block ??= this.model.blocks.find((candidate) =>
        candidate
          .entries(this.model.call.setup)
          .some((node) => node.type === 'footnoteDefinition' && has(node, position)),
      )
      return block ? movePosition(position, block.shift) : position
    }
  }
}

function has(node: Node, position: Position): boolean {
  return node.position === position || (childrenOf(node)?.some((child) => has(child, position)) ?? false)
}

function holds(checks: ReadonlyArray<() => boolean>): boolean {
  for (const check of checks) if (!check()) return false
  return true
}

function isStateful(item: Item<unknown>): boolean {
  return item.trace.stateful
}
