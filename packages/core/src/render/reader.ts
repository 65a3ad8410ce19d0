import type { FootnoteDefinition, FootnoteReference, Heading } from 'mdast'
import type { Node, Position } from 'unist'
import { Call, fileOf } from '../context/call'
import type { MarkdownDocument } from '../document/document'
import type { DocumentIndex, Footnote, Indexes, LinkTarget, OutlineEntry } from '../document/indexes'
import { sameData } from '../tree/equal'
import type { MarkdownNode } from '../tree/nodes'
import type { RenderContext } from './render-context'

/** The document under a render. */
export interface Subject {
  readonly document: MarkdownDocument
  readonly indexes: Indexes
  readonly source: string
  /** In a live document: follows a position through edits. */
  follow?(position: Position): () => Position
}

/** What a live block read. Each check tells whether its value still stands. */
export interface Reads {
  /** To check when the indexes have changed. */
  indexes: Array<() => boolean>
  /** To check after every change. */
  always: Array<() => boolean>
}

/** A node that a portable entry has replaced, while its replacement renders. */
export interface Replaced {
  node: MarkdownNode
  /** How many ancestors it has. */
  depth: number
  /** The rank of that entry: the nodes in `handedOn` go to later ones only. */
  rank: number
  handedOn: MarkdownNode[]
}

/** The part of a render's context that answers questions about the document, and notes what was asked. */
export class Reader extends Call implements RenderContext {
  readonly ancestors: MarkdownNode[] = []
  readonly replaced: Replaced[] = []
  index = 0
  current: MarkdownNode | undefined = undefined
  reads: Reads | undefined = undefined
  #subject: Subject | undefined
  /** The originals of the changed copies that entries passed to `next`. */
  #originals: WeakMap<MarkdownNode, MarkdownNode> | undefined

  get subject(): Subject {
    if (!this.#subject) throw new Error('The document is not there yet: only views can read it and its indexes.')
    return this.#subject
  }

  set subject(subject: Subject) {
    this.#subject = subject
  }

  get document(): MarkdownDocument {
    const { document } = this.subject
    this.reads?.always.push(() => this.subject.document === document)
    return document
  }

  get outline(): readonly OutlineEntry[] {
    return this.#ask((indexes) => indexes.outline)
  }

  definition(identifier: string): LinkTarget | undefined {
    return this.#ask((indexes) => indexes.definitions.get(identifier))
  }

  headingId(node: Heading): string | undefined {
    const original = this.#originalOf(node)
    return this.#ask((indexes) => indexes.headingId(original))
  }

  footnote(node: FootnoteReference | FootnoteDefinition): Footnote | undefined {
    const original = this.#originalOf(node)
    return this.#ask((indexes) => indexes.footnote(node.identifier, original))
  }

  read<T>(index: DocumentIndex<T>): T | undefined {
    // The value under an index's name came from that index's `build`.
    return this.#ask((indexes) => indexes.data(index.name) as T | undefined)
  }

  locate(node: MarkdownNode): () => Position | undefined {
    const { locate } = this.placeOf(node)
    const { reads } = this
    if (!reads) return locate
    return () => {
      const position = locate()
      // Only a position that is read while the block renders can end up in its output.
      if (this.reads === reads) reads.always.push(() => sameData(locate(), position))
      return position
    }
  }

  override placeOf(node: Node | undefined): { file?: string | undefined; locate: () => Position | undefined } {
    const path: Node[] = [...this.ancestors]
    for (const { node, depth } of this.replaced.toReversed()) path.splice(depth, 0, node)
    if (this.current) path.push(this.current)
    if (node) path.push(node)
    const position = path.findLast((step) => step.position)?.position
    const file = path.map(fileOf).findLast((name) => name !== undefined)
    const follow = position && file === undefined && this.#subject?.follow?.(position)
    return { file, locate: follow || (() => position) }
  }

  /** Lets a changed copy keep the heading id or note number of its original. */
  standIn(copy: MarkdownNode, original: MarkdownNode): void {
    if (copy === original) return
    this.#originals ??= new WeakMap()
    this.#originals.set(copy, this.#originalOf(original))
  }

  #originalOf(node: MarkdownNode): MarkdownNode {
    return this.#originals?.get(node) ?? node
  }

  #ask<T>(question: (indexes: Indexes) => T): T {
    const answer = question(this.subject.indexes)
    this.reads?.indexes.push(() => sameData(question(this.subject.indexes), answer))
    return answer
  }
}
