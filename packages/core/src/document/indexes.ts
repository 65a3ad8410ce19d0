import type { FootnoteDefinition, FootnoteReference, Heading } from 'mdast'
import type { Position } from 'unist'
import { childrenOf, type MarkdownNode, type NodeOf, textOf } from '../tree/nodes'
import { headingIds } from './slug'

/** Where a link definition points. */
export interface LinkTarget {
  url: string
  title: string | null
}

/** One heading of the outline. */
export interface OutlineEntry {
  depth: number
  text: string
  /** GitHub's id for it, or the one that it was given. Without `idPrefix`. */
  id: string
  position?: Position
}

/** How a footnote is numbered. */
export interface Footnote {
  identifier: string
  /** From 1, in the order of first reference. */
  number: number
  /** For a reference, which one it is, from 1. For the note itself, how many there are. */
  count: number
}

/** An extension's own index: a value that is gathered from the whole document and stands in `document.data`. */
export interface DocumentIndex<T> {
  readonly name: string
  readonly types: readonly string[]
  build(nodes: readonly MarkdownNode[]): T
}

/** Makes an index. `build` gets the nodes of these types in order, if there are any, and returns plain data. */
export function defineIndex<Type extends MarkdownNode['type'], T>(spec: {
  name: string
  types: readonly Type[]
  build(nodes: ReadonlyArray<NodeOf<Type>>): T
}): DocumentIndex<T> {
  // `build` is only ever given nodes of `types`.
  return Object.freeze({ ...spec }) as DocumentIndex<T>
}

/** Look-ups over a document's survey. Those that cost something are built on first use. */
export class Indexes {
  readonly definitions = new Map<string, LinkTarget>()
  readonly headings: Heading[] = []
  /** The notes that are referred to, in the order of their numbers. */
  readonly notes: FootnoteDefinition[] = []
  readonly #numbers = new Map<string, Footnote>()
  readonly #occurrences = new Map<MarkdownNode, number>()
  readonly #data = new Map<string, unknown>()
  #ids: Map<MarkdownNode, string> | undefined
  #outline: OutlineEntry[] | undefined

  constructor(
    readonly entries: readonly MarkdownNode[],
    readonly custom: readonly DocumentIndex<unknown>[],
    /** Lets a live document keep what it has worked out for each heading. */
    readonly slugs?: WeakMap<Heading, string>,
  ) {
    const notes = new Map<string, FootnoteDefinition>()
    const references: FootnoteReference[] = []
    const withinNotes = new Set<FootnoteReference>()
    for (const node of entries) {
      if (node.type === 'heading') this.headings.push(node)
      else if (node.type === 'footnoteReference') references.push(node)
      else if (node.type === 'footnoteDefinition') {
        if (!notes.has(node.identifier)) notes.set(node.identifier, node)
        for (const reference of referencesIn(node)) withinNotes.add(reference)
      } else if (node.type === 'definition' && !this.definitions.has(node.identifier)) {
        this.definitions.set(node.identifier, { url: node.url, title: node.title ?? null })
      }
    }
    for (const reference of references) if (!withinNotes.has(reference)) this.#number(reference, notes)
    // The list grows as notes refer to further notes.
    for (const note of this.notes) for (const reference of referencesIn(note)) this.#number(reference, notes)
  }

  get outline(): readonly OutlineEntry[] {
    this.#outline ??= this.headings.map((node) => ({
      depth: node.depth,
      text: textOf(node),
      id: this.headingId(node) ?? '',
    }))
    return this.#outline
  }

  headingId(node: MarkdownNode): string | undefined {
    this.#ids ??= headingIds(this.headings, this.slugs)
    return this.#ids.get(node)
  }

  footnote(identifier: string, node?: MarkdownNode): Footnote | undefined {
    const note = this.#numbers.get(identifier)
    if (!note || node?.type !== 'footnoteReference') return note
    return { ...note, count: this.#occurrences.get(node) ?? 1 }
  }

  data(name: string): unknown {
    if (!this.#data.has(name)) {
      const index = this.custom.find((candidate) => candidate.name === name)
      const nodes = this.entries.filter((node) => index?.types.includes(node.type))
      this.#data.set(name, nodes.length > 0 ? index?.build(nodes) : undefined)
    }
    return this.#data.get(name)
  }

  #number(reference: FootnoteReference, notes: Map<string, FootnoteDefinition>): void {
    const { identifier } = reference
    const definition = notes.get(identifier)
    if (!definition) return
    const note = this.#numbers.get(identifier) ?? { identifier, number: this.notes.push(definition), count: 0 }
    this.#numbers.set(identifier, note)
    this.#occurrences.set(reference, ++note.count)
  }
}

/** The references that show when a note does: those of a note defined within it show with that one. */
function referencesIn(parent: MarkdownNode, found: FootnoteReference[] = []): FootnoteReference[] {
  for (const node of childrenOf(parent) ?? []) {
    if (node.type === 'footnoteReference') found.push(node)
    else if (node.type !== 'footnoteDefinition') referencesIn(node, found)
  }
  return found
}
