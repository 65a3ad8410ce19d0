import type { Root } from 'mdast'
import type { Node, Position } from 'unist'
import type { Limits } from '../limits'
import type { Views } from '../match/entries'
import { checkOptions, type Shape } from '../options'
import { parseText } from '../parse/parse-text'
import type { Setup } from '../setup'
import type { Asset, AssetHandle, AssetStore, Loader } from './assets'
import { type Context, type ContextKey, createContext } from './context'
import type { Diagnostic, Report } from './diagnostics'

/** What one call may bring. */
export interface CallOptions {
  /** Values for extensions: loaders, macros, a locale. */
  context?: Context | undefined
  /** The document's name, for diagnostics and for resolving what it refers to. */
  path?: string | undefined
  /** Put before every id and every link to one, so that documents can share a page. */
  idPrefix?: string | undefined
  /** Cancels the call and its loads. */
  signal?: AbortSignal | undefined
  /** Views, inline processors and asset renderers for this call alone. They come before all others. */
  views?: Views | undefined
}

/** The context of one call, shared by its syntax rules, transforms, loaders and views. */
export interface CallContext extends Context {
  readonly path: string | undefined
  /** The web's `tools.element` adds it by itself. */
  readonly idPrefix: string
  readonly signal: AbortSignal
  readonly limits: Readonly<Limits>
  /** Scratch state that is created on first use and dies with the call. */
  state<T>(key: ContextKey<T>, create: () => T): T
  /** Adds a diagnostic to the result. */
  report(report: Report): void
  /** Starts or joins a load, and tells how it stands. The caller runs again once a pending load has settled. */
  load<T>(address: string, loader: Loader<T>): AssetHandle<T>
  /** Parses more Markdown with this pipeline's syntax, without its transforms. Diagnostics name `path`. */
  parse(source: string, path?: string): Root
  /** Lists a file among those that the result was made from. */
  addFile(path: string): void
}

/** A diagnostic whose position may move as a live document is edited. */
export interface Finding extends Omit<Diagnostic, 'position'> {
  locate: () => Position | undefined
}

/** All that a piece of work produced or depended on, beside its output. */
export class Trace {
  findings: Finding[] = []
  readonly files = new Set<string>()
  /** The loads that it used, as they stood then. */
  readonly assets = new Map<Asset, AssetHandle<unknown>>()
  /** Whether it used scratch state, and so depends on the work before it. */
  stateful = false

  get diagnostics(): Diagnostic[] {
    return this.findings.map(({ locate, ...diagnostic }) => {
      const position = locate()
      return position ? { ...diagnostic, position } : diagnostic
    })
  }

  /** Whether it met a load that was pending. */
  get pending(): boolean {
    for (const handle of this.assets.values()) if (handle.status === 'pending') return true
    return false
  }

  /** Whether a load has settled since. */
  get outdated(): boolean {
    for (const [asset, handle] of this.assets) if (asset.handle !== handle) return true
    return false
  }
}

const shape: Shape = { context: 'object', path: 'string', idPrefix: 'string', signal: 'object', views: 'array' }

export function checkCall(options: CallOptions = {}): CallOptions {
  const { context } = checkOptions('the call', shape, options)
  if (context && typeof context.get !== 'function')
    throw new TypeError('Bad options for the call: `context`: use createContext().')
  return options
}

export class Call implements CallContext {
  readonly path: string | undefined
  readonly idPrefix: string
  readonly limits: Readonly<Limits>
  trace = new Trace()
  scratch: Map<ContextKey<unknown>, unknown> | undefined
  /** Takes the reports while a syntax rule runs, since the parser may yet discard its match. */
  intercept: ((report: Report) => void) | undefined
  #signal: AbortSignal | undefined

  constructor(
    readonly setup: Setup,
    readonly options: CallOptions,
    readonly assets: AssetStore,
  ) {
    this.path = options.path
    this.idPrefix = options.idPrefix ?? ''
    this.limits = setup.limits
    this.#signal = options.signal
    options.signal?.throwIfAborted()
  }

  get signal(): AbortSignal {
    this.#signal ??= new AbortController().signal
    return this.#signal
  }

  get<T>(key: ContextKey<T>): T | undefined {
    return this.options.context?.get(key)
  }

  with<T>(key: ContextKey<T>, value: T): Context {
    return createContext(this.options.context).with(key, value)
  }

  state<T>(key: ContextKey<T>, create: () => T): T {
    this.trace.stateful = true
    this.scratch ??= new Map()
    if (!this.scratch.has(key)) this.scratch.set(key, create())
    // Only the line above stores values, each under a key of its type.
    return this.scratch.get(key) as T
  }

  report(report: Report): void {
    if (this.intercept) {
      this.intercept(report)
      return
    }
    const { code, severity = 'warning', message, position } = report
    const place = this.placeOf(report.node ?? (position && { type: 'place', position }))
    const file = report.file ?? place.file ?? this.path
    // The nodes at hand say nothing about a place in another file.
    const elsewhere = file !== (place.file ?? this.path)
    const locate = elsewhere ? () => position ?? report.node?.position : place.locate
    this.trace.findings.push({ code, severity, message, ...(file !== undefined && { file }), locate })
  }

  /** The file and position to name for a node, or for the work at hand. */
  placeOf(node: Node | undefined): { file?: string | undefined; locate: () => Position | undefined } {
    const position = node?.position
    return { file: node && fileOf(node), locate: () => position }
  }

  load<T>(address: string, loader: Loader<T>): AssetHandle<T> {
    const asset = this.assets.request(address, loader, this)
    if (!this.trace.assets.has(asset)) {
      asset.holders++
      this.trace.assets.set(asset, asset.handle)
      for (const report of asset.reports) this.report(report)
      for (const file of asset.files) this.addFile(file)
    }
    // The store keeps loads apart by loader, so this value came from `loader`.
    return asset.handle as AssetHandle<T>
  }

  parse(source: string, path?: string): Root {
    const { tree, reports } = parseText(source, this)
    for (const report of reports) this.report(path === undefined ? report : { ...report, file: path })
    return tree
  }

  addFile(path: string): void {
    this.trace.files.add(path)
  }
}

export function fileOf(node: Node): string | undefined {
  return node.data && 'file' in node.data ? String(node.data.file) : undefined
}
