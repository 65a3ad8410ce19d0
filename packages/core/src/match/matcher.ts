import type { Loader } from '../context/assets'
import type { ContextKey } from '../context/context'
import { type MarkdownNode, phrasingTypes } from '../tree/nodes'
import type { Entry } from './entries'

/** An entry in its place among all others, with its generic types erased. */
export interface Link {
  kind: Entry['kind']
  /** Entries are tried by rising rank. */
  rank: number
  extension: string | undefined
  portable: boolean
  /** Whether it is written for this back-end alone. */
  own: boolean
  block: boolean
  accepts: ((node: MarkdownNode, context: unknown) => boolean) | undefined
  render: (subject: unknown, context: unknown, next: (node?: MarkdownNode) => unknown) => unknown
  loader: Loader<unknown> | ContextKey<Loader<unknown>> | undefined
  address: ((node: MarkdownNode, context: unknown) => string) | undefined
}

/** What may render one node type. */
export interface Chains {
  block: readonly Link[]
  inline: readonly Link[]
  /** Whether the type belongs in a paragraph when it turns up among blocks. */
  phrasing: boolean
}

/** Entries from one source. */
export interface Layer {
  entries: readonly Entry[]
  extension?: string
}

/** The entries that apply to one back-end, indexed by node type. */
export class Matcher {
  /** Whether any asset renderer lifts a node out of its paragraph. */
  readonly lifts: boolean
  readonly #links = new Map<string, Link[]>()
  readonly #chains = new Map<string, Chains>()

  constructor(layers: readonly Layer[], backendNames: readonly string[]) {
    let rank = 0
    let lifts = false
    for (const defaults of [false, true]) {
      for (const { entries, extension } of layers) {
        for (const entry of entries) {
          // The factories in entries.ts have checked these fields against the entry's own node type.
          const spec = entry as Entry & Omit<Link, 'block'> & { backend?: string; block?: boolean }
          if ((spec.type === '*') !== defaults) continue
          if (spec.backend !== undefined && !backendNames.includes(spec.backend)) continue
          const { kind, accepts, render, loader, address, block = false } = spec
          const links = this.#links.get(spec.type) ?? []
          const portable = spec.backend === undefined
          links.push({
            kind,
            rank: rank++,
            extension,
            portable,
            own: spec.backend === backendNames[0],
            block,
            accepts,
            render,
            loader,
            address,
          })
          this.#links.set(spec.type, links)
          lifts ||= block
        }
      }
    }
    this.lifts = lifts
  }

  chains(type: string): Chains {
    return this.#chains.get(type) ?? this.#index(type)
  }

  #index(type: string): Chains {
    const own = this.#links.get(type) ?? []
    const all = [...own, ...(this.#links.get('*') ?? [])]
    const has = (kind: Entry['kind']) => own.some((link) => link.kind === kind)
    const phrasing = phrasingTypes.has(type) || (has('inlineProcessor') && !has('view'))
    const chains = {
      phrasing,
      block: all.filter((link) => (phrasing ? link.block : link.kind !== 'inlineProcessor')),
      inline: all.filter((link) => link.kind !== 'view' && (link.portable || !link.block)),
    }
    this.#chains.set(type, chains)
    return chains
  }
}
