import type { Paragraph, PhrasingContent } from 'mdast'
import type { AssetStore, Loader } from '../context/assets'
import type { CallOptions } from '../context/call'
import { messageOf, ownerOf } from '../context/diagnostics'
import { LimitError } from '../limits'
import type { Portable } from '../match/entries'
import type { Link, Matcher } from '../match/matcher'
import type { Setup } from '../setup'
import { childrenOf, type MarkdownNode } from '../tree/nodes'
import type { Backend } from './backend'
import { dereference } from './defaults'
import { Inlines } from './inline-state'
import { Reader } from './reader'
import { unmatched } from './unmatched'

/** Where blocks go. Phrasing content has none: it is committed to the inline state. */
type Sink = unknown[] | undefined

const kindNames = { view: 'A view', inlineProcessor: 'An inline processor', assetRenderer: 'An asset renderer' }
/** Replacements within replacements, beyond any that a document's own nesting explains. */
const maxReplacements = 100
const noNodes: readonly MarkdownNode[] = []

/** Walks nodes and hands each to the first entry that takes it. It is the context that entries receive. */
export class Renderer extends Reader {
  readonly backend: Backend
  readonly tools: unknown
  inline = new Inlines(this)
  readonly #matcher: Matcher
  /** Whether text can go straight to the draft, because no entry matches it. */
  readonly #plainText: boolean
  /** Entries that threw on an ancestor. Trying them again below it would double the work at every level. */
  readonly #benched: Link[] = []

  constructor(setup: Setup, options: CallOptions, assets: AssetStore, backend: Backend, matcher?: Matcher) {
    super(setup, options, assets)
    this.backend = backend
    this.#matcher = matcher ?? setup.matcher(backend, options.views)
    this.#plainText = this.#matcher.chains('text').inline.length === 0
    this.tools = backend.tools(this)
  }

  /** Renders one top-level block into `blocks`. */
  topLevel(node: MarkdownNode, blocks: unknown[]): void {
    this.options.signal?.throwIfAborted()
    this.#flow([node], blocks, false)
  }

  blocks(parent: MarkdownNode, children = childrenOf(parent) ?? noNodes): unknown[] {
    const { index, current } = this
    const blocks: unknown[] = []
    this.ancestors.push(parent)
    this.#flow(children, blocks, true)
    this.ancestors.pop()
    this.index = index
    this.current = current
    return blocks
  }

  phrasing(parent: MarkdownNode, children = childrenOf(parent) ?? noNodes): unknown {
    // Most cells and headings are one piece of text, which needs no state.
    const only = children.length === 1 && this.#plainText ? children[0] : undefined
    if (only?.type === 'text') return this.backend.text(only.value, this.tools)
    const outer = this.inline
    const inline = new Inlines(this)
    this.inline = inline
    this.inlineChildren(parent, children)
    this.inline = outer
    return inline.finish()
  }

  inlineChildren(parent: MarkdownNode, children = childrenOf(parent) ?? noNodes): void {
    const { index, current } = this
    this.ancestors.push(parent)
    let place = 0
    for (const child of children) {
      this.index = place++
      this.#phrase(child)
    }
    this.ancestors.pop()
    this.index = index
    this.current = current
  }

  #phrase(node: MarkdownNode): void {
    const { type } = node
    if (type === 'text' && this.#plainText) this.inline.draft += node.value
    else this.#match(node, this.#matcher.chains(type).inline, this.#rankOf(node), undefined)
  }

  /** Renders nodes as blocks. Phrasing content among them gets a paragraph. */
  #flow(nodes: readonly MarkdownNode[], sink: unknown[], count: boolean): void {
    let loose: PhrasingContent[] | undefined
    let place = 0
    for (const node of nodes) {
      const { type } = node
      const chains = this.#matcher.chains(type)
      if (chains.phrasing || (loose && type === 'html')) {
        loose ??= []
        // Its entries say that the type is phrasing, whichever content map it was declared in.
        loose.push(node as PhrasingContent)
        place++
        continue
      }
      if (loose) this.#loose(loose, sink)
      loose = undefined
      if (count) this.index = place++
      if (type === 'paragraph' && this.#matcher.lifts) this.#paragraph(node, sink)
      else this.#match(node, chains.block, this.#rankOf(node), sink)
    }
    if (loose) this.#loose(loose, sink)
  }

  #loose(children: PhrasingContent[], sink: unknown[]): void {
    const paragraph: Paragraph = { type: 'paragraph', children }
    // An entry that has turned a paragraph into phrasing content must not be offered the same again.
    this.replaced.findLast(({ node }) => node.type === 'paragraph')?.handedOn.push(paragraph)
    this.#paragraph(paragraph, sink)
  }

  /** Renders a paragraph, split around the nodes that an asset renderer turns into blocks. */
  #paragraph(node: Paragraph, sink: unknown[]): void {
    const chain = this.#matcher.chains('paragraph').block
    const rank = this.#rankOf(node)
    const rest = (children: PhrasingContent[]) => {
      const blank = children.every((child) => child.type === 'text' && child.value.trim() === '')
      if (!blank) this.#match({ ...node, children }, chain, rank, sink)
    }
    let from = 0
    if (this.#matcher.lifts) {
      for (const [index, child] of node.children.entries()) {
        const subject = (child.type === 'imageReference' && dereference(child, this)) || child
        const { block, phrasing } = this.#matcher.chains(subject.type)
        const lifted: unknown[] = []
        if (!phrasing || !this.#offer(subject, block, this.#rankOf(subject), lifted)) continue
        rest(node.children.slice(from, index))
        sink.push(...lifted)
        from = index + 1
      }
    }
    if (from === 0) this.#match(node, chain, rank, sink)
    else rest(node.children.slice(from))
  }

  /** The rank of the last entry that has already had this node. */
  #rankOf(node: MarkdownNode): number {
    for (let index = this.replaced.length; index--; ) {
      const replaced = this.replaced[index]
      if (replaced?.handedOn.includes(node)) return replaced.rank
    }
    return -1
  }

  #match(node: MarkdownNode, chain: readonly Link[], after: number, sink: Sink): void {
    if (this.#offer(node, chain, after, sink)) return
    this.current = node
    if (node.type === 'text' && !sink) this.inline.append(node.value)
    else if (sink && this.#matcher.chains(node.type).phrasing) this.#replace(node, node, after, [], sink)
    else {
      const standIn = unmatched(node, this, sink !== undefined, chain)
      // Its children would be put in a paragraph again, so their inline output has to serve as a block.
      if (sink && node.type === 'paragraph') sink.push(this.phrasing(node))
      else this.#replace(node, standIn, after, [], sink)
    }
  }

  /** Tries the entries ranked after `after`, and tells whether one rendered the node. */
  #offer(node: MarkdownNode, chain: readonly Link[], after: number, sink: Sink): boolean {
    const benched = this.#benched.length
    let failures = 0
    let done = false
    for (const link of chain) {
      if (link.rank <= after || (benched > 0 && this.#benched.includes(link))) continue
      const { index, inline } = this
      const depth = this.ancestors.length
      const replaced = this.replaced.length
      const { draft, parts, mark, processors } = inline
      const size = (sink ?? parts).length
      this.current = node
      try {
        done = (!link.accepts || link.accepts(node, this)) && this.#run(link, node, chain, sink)
        if (done) break
      } catch (error) {
        if (this.setup.strict || error instanceof LimitError || this.options.signal?.aborted) throw error
        this.ancestors.length = depth
        this.replaced.length = replaced
        const output = sink ?? parts
        output.length = size
        Object.assign(inline, { draft, parts, mark, processors })
        Object.assign(this, { index, inline, current: node })
        this.#benched.length = benched + failures++
        this.#benched.push(link)
        const message = `${kindNames[link.kind]}${ownerOf(link.extension)} failed on \`${node.type}\`: ${messageOf(error)}`
        this.report({ code: 'view-failed', severity: 'error', message })
      }
    }
    if (this.#benched.length !== benched) this.#benched.length = benched
    return done
  }

  #run(link: Link, node: MarkdownNode, chain: readonly Link[], sink: Sink): boolean {
    const subject = link.loader ? this.#load(link, node) : node
    if (!subject) return false
    if (link.portable) {
      const handedOn = [node]
      // The entry's own types hold its result to `Portable`.
      const result = link.render(subject, this, (changed = node) => {
        this.standIn(changed, node)
        handedOn.push(changed)
        return changed
      }) as Portable
      if (result === undefined) return false
      this.#replace(node, result, link.rank, handedOn, sink)
      return true
    }
    const commits = link.kind === 'inlineProcessor'
    const next = (changed = node) => {
      this.standIn(changed, node)
      return commits ? this.#match(changed, chain, link.rank, undefined) : this.#capture(changed, chain, link, sink)
    }
    const result =
      link.own && this.backend.runOwn
        ? this.backend.runOwn(() => link.render(subject, this, next))
        : link.render(subject, this, next)
    // A processor may also return its element, as a view would. `postProcess` returns a function, which is none.
    if (result === null || (commits && (result === undefined || typeof result === 'function'))) return true
    if (result === undefined) return false
    if (result instanceof Promise) throw new TypeError(synchronous)
    if (sink) sink.push(result)
    else this.inline.emit(result)
    return true
  }

  /** Renders a node through the entries after `link`, and returns the output instead of committing it. */
  #capture(node: MarkdownNode, chain: readonly Link[], link: Link, sink: Sink): unknown {
    if (sink) {
      const blocks: unknown[] = []
      this.#match(node, chain, link.rank, blocks)
      return blocks.length === 1 ? blocks[0] : this.backend.joinBlocks(blocks, this.tools)
    }
    const outer = this.inline
    const inline = new Inlines(this)
    this.inline = inline
    this.#match(node, chain, link.rank, undefined)
    this.inline = outer
    return inline.finish()
  }

  #load(link: Link, node: MarkdownNode): object | undefined {
    const loader: Loader<unknown> | undefined =
      typeof link.loader === 'function' ? link.loader : link.loader && this.get(link.loader)
    const address = link.address ? link.address(node, this) : 'url' in node ? node.url : undefined
    if (!loader || address === undefined) return undefined
    const handle = this.load(address, loader)
    if (handle.status === 'failed') {
      const name = address.length > 200 ? `${address.slice(0, 200)}…` : address
      this.report({ code: 'asset-failed', message: `Could not load "${name}": ${handle.error.message}` })
    }
    return { ...handle, node }
  }

  /** Renders what a portable entry gave in the place of `node`. */
  #replace(node: MarkdownNode, result: Portable, rank: number, handedOn: MarkdownNode[], sink: Sink): void {
    if (result === null || result === undefined) return
    if (result instanceof Promise) throw new TypeError(synchronous)
    if (this.replaced.length > this.limits.nesting + maxReplacements) {
      throw new Error('it keeps matching its own result. Pass the node through `next`, or narrow `accepts`')
    }
    const nodes = isList(result) ? result.map(toNode) : [toNode(result)]
    const children = childrenOf(node)
    for (const made of nodes) {
      // A node of the same type is a changed copy, unless it is one of the original's own children.
      if (made.type !== node.type || result === children || children?.includes(made)) continue
      this.standIn(made, node)
      handedOn.push(made)
    }
    this.replaced.push({ node, depth: this.ancestors.length, rank, handedOn })
    if (sink) this.#flow(nodes, sink, false)
    else for (const made of nodes) this.#phrase(made)
    this.replaced.pop()
  }
}

const synchronous = 'it returned a promise. Entries are synchronous: wait through `context.load` or an asset renderer'

const isList: (value: unknown) => value is readonly unknown[] = Array.isArray

function toNode(item: MarkdownNode | string): MarkdownNode {
  if (typeof item === 'string') return { type: 'text', value: item }
  if (typeof item?.type === 'string') return item
  throw new TypeError("it returned something that is not mdast. To return a back-end's output, name it as `backend`")
}
