import type { AssetOptions } from './context/assets'
import type { DocumentIndex } from './document/indexes'
import { type BlockTransform, checkExtensions, type Extension } from './extension'
import { defaultLimits, type Limits } from './limits'
import { collection, type Views } from './match/entries'
import { type Layer, Matcher } from './match/matcher'
import { checkOptions, type Shape } from './options'
import { ForeignSyntax } from './parse/foreign-syntax'
import type { Parser } from './parse/parser'
import type { Backend } from './render/backend'
import { defaultViews } from './render/defaults'
import { RuleSet } from './rules/rule-set'

/** What a pipeline is made of. */
export interface PipelineOptions {
  /** In order of priority. Lists may hold lists, such as a preset. */
  extensions?: ReadonlyArray<Extension | readonly Extension[]> | undefined
  /** Tables, task lists, footnotes, strikethrough and autolinks. Default true. */
  gfm?: boolean | undefined
  /** The application's own entries. They come before those of extensions. */
  views?: Views | undefined
  limits?: Partial<Limits> | undefined
  assets?: Partial<AssetOptions> | undefined
  /** Rethrows what an entry or a syntax rule throws, instead of reporting it. */
  strict?: boolean | undefined
  /** An accelerator that yields micromark's trees. */
  parser?: Parser | undefined
}

const shape: Shape = {
  extensions: 'array',
  views: 'array',
  gfm: 'boolean',
  strict: 'boolean',
  parser: 'object',
  assets: { timeout: 'positive', concurrency: 'positive' },
  limits: Object.fromEntries(Object.keys(defaultLimits).map((name) => [name, 'positive'])),
}

/** A pipeline's options, checked and arranged for its calls. */
export class Setup {
  readonly extensions: readonly Extension[]
  readonly gfm: boolean
  readonly strict: boolean
  readonly limits: Readonly<Limits>
  readonly assets: AssetOptions
  readonly parser: Parser | undefined
  readonly rules: RuleSet
  readonly foreign: ForeignSyntax
  readonly transforms: readonly BlockTransform[]
  readonly extents: ReadonlyArray<NonNullable<BlockTransform['extent']>>
  readonly indexes: ReadonlyArray<DocumentIndex<unknown>>
  readonly indexedTypes: ReadonlySet<string> | undefined
  readonly #layers: readonly Layer[]
  readonly #matchers = new WeakMap<Views, Map<string, Matcher>>()

  constructor(options: PipelineOptions) {
    checkOptions('createPipeline', shape, options)
    const extensions = (options.extensions ?? []).flat()
    checkExtensions(extensions)
    this.extensions = extensions
    this.gfm = options.gfm ?? true
    this.strict = options.strict ?? false
    this.limits = withDefaults(defaultLimits, options.limits)
    if (this.limits.nesting > 256)
      throw new TypeError('Bad options for createPipeline: `limits.nesting`: expected at most 256.')
    this.assets = withDefaults({ timeout: 30_000, concurrency: 32 }, options.assets)
    this.parser = options.parser
    this.rules = new RuleSet(extensions)
    this.foreign = new ForeignSyntax(extensions.flatMap((extension) => extension.micromark ?? []))
    this.transforms = extensions
      .flatMap((extension) => extension.transforms ?? [])
      .map(
        (transform): BlockTransform =>
          typeof transform === 'function' ? { blocks: transform, extent: () => Infinity } : transform,
      )
      .sort((a, b) => Number(b.first === true) - Number(a.first === true))
    this.extents = this.transforms.flatMap((transform) => transform.extent ?? [])
    this.indexes = extensions.flatMap((extension) => extension.indexes ?? [])
    this.indexedTypes = this.indexes.length > 0 ? new Set(this.indexes.flatMap((index) => index.types)) : undefined
    this.#layers = [
      { entries: collection(options.views ?? []) },
      ...extensions.map(({ name, views = [] }) => ({ entries: collection(views), extension: name })),
    ]
  }

  /** All entries for a back-end, in the order in which they are tried. */
  matcher(backend: Backend, callViews: Views | undefined): Matcher {
    if (!Array.isArray(backend?.views)) throw new TypeError('Expected a back-end, such as html() or text().')
    const create = () => {
      const own = { entries: collection(backend.views, defaultViews) }
      return new Matcher([{ entries: collection(callViews ?? []) }, ...this.#layers, own], backend.names)
    }
    if (callViews) return create()
    const known = this.#matchers.get(backend.views) ?? new Map<string, Matcher>()
    const names = backend.names.join()
    const matcher = known.get(names) ?? create()
    this.#matchers.set(backend.views, known.set(names, matcher))
    return matcher
  }
}

function withDefaults<T extends object>(defaults: T, given: Partial<T> = {}): Readonly<T> {
  const set = Object.entries(given).filter(([, value]) => value !== undefined)
  return Object.freeze({ ...defaults, ...Object.fromEntries(set) })
}
