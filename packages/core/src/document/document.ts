import type { Root } from 'mdast'
import type { Diagnostic } from '../context/diagnostics'
import type { Setup } from '../setup'
import { type Footnote, Indexes, type LinkTarget, type OutlineEntry } from './indexes'
import { Ledger } from './ledger'
import { survey } from './survey'

/** A parsed and transformed document. It is plain data, and survives JSON and `structuredClone`. */
export interface MarkdownDocument {
  /** The text that positions count in: the input without a byte-order mark. */
  readonly source: string
  readonly path?: string
  readonly tree: Root
  /** Link definitions by identifier. */
  readonly definitions: Readonly<Record<string, LinkTarget>>
  /** The notes that are referred to, in order. */
  readonly footnotes: readonly Footnote[]
  readonly outline: readonly OutlineEntry[]
  /** The values of extensions' indexes, by name. */
  readonly data: Readonly<Record<string, unknown>>
  /** What syntax rules and transforms reported. */
  readonly diagnostics: Diagnostic[]
  /** The other files that went into it. */
  readonly files: readonly string[]
}

/** The parts of a document that are not derived from its tree. */
export type Draft = Pick<MarkdownDocument, 'source' | 'tree' | 'diagnostics' | 'files'> & { path?: string | undefined }

/** Indexes a tree, and holds it to the limits on what it renders to. */
export function indexTree(tree: Root, setup: Setup): Indexes {
  const found = survey(tree.children, setup.limits.nesting, setup.indexedTypes)
  const ledger = new Ledger()
  ledger.book(found, 1)
  ledger.check(setup.limits, [found])
  return new Indexes(found.entries, setup.indexes)
}

export function createDocument({ source, path, tree, diagnostics, files }: Draft, indexes: Indexes): MarkdownDocument {
  const data = indexes.custom.map(({ name }) => [name, indexes.data(name)]).filter(([, value]) => value !== undefined)
  return {
    source,
    ...(path !== undefined && { path }),
    tree,
    definitions: Object.fromEntries(indexes.definitions),
    footnotes: indexes.notes.flatMap((note) => indexes.footnote(note.identifier) ?? []),
    outline: indexes.outline.map((entry, index) => {
      const position = indexes.headings[index]?.position
      return position ? { ...entry, position } : entry
    }),
    data: Object.fromEntries(data),
    diagnostics,
    files,
  }
}
