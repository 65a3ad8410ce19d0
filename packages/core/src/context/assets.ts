import type { CallContext } from './call'
import type { Report } from './diagnostics'

/** The call's context as a loader sees it. Its `signal` also fires on a time-out and on release. */
export interface LoadContext extends CallContext {
  /** Registers clean-up, such as revoking an object URL, for when nothing shows the asset any more. */
  onRelease(cleanUp: () => void): void
}

/** Turns an address into a value. Loads of one address through the same function are shared. */
export type Loader<T> = (address: string, context: LoadContext) => T | PromiseLike<T>

/** The state of a load at one moment. */
export type AssetHandle<T> =
  | { readonly status: 'pending'; readonly address: string }
  | { readonly status: 'ready'; readonly address: string; readonly value: T }
  | { readonly status: 'failed'; readonly address: string; readonly error: Error }

/** How a pipeline runs its loads. */
export interface AssetOptions {
  /** Milliseconds after which a load fails. Default 30,000. */
  timeout: number
  /** Loads that run at once for each loader. Default 32. */
  concurrency: number
}

/** One load, with all that it holds. */
export class Asset {
  handle: AssetHandle<unknown>
  /** How many outputs show it. */
  holders = 0
  /** What the loader said. Each output that shows the asset repeats it. */
  readonly reports: Report[] = []
  readonly files: string[] = []
  readonly controller = new AbortController()
  readonly cleanUps: Array<() => void> = []
  released = false
  timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    readonly lane: Lane,
    address: string,
    readonly context: CallContext,
  ) {
    this.handle = { status: 'pending', address }
  }
}

interface Lane {
  loader: Loader<unknown>
  assets: Map<string, Asset>
  waiting: Set<Asset>
  running: Set<Asset>
}

/** The loads of one call or one live document. */
export class AssetStore {
  /** Called when a load that was pending has settled. */
  onSettle: (() => void) | undefined
  readonly #lanes = new Map<Loader<unknown>, Lane>()
  readonly #options: AssetOptions
  #pending = 0
  #idle: Array<() => void> = []

  constructor(options: AssetOptions) {
    this.#options = options
  }

  get busy(): boolean {
    return this.#pending > 0
  }

  /** Resolves when no load is pending. */
  idle(): Promise<void> {
    return this.busy ? new Promise((resolve) => this.#idle.push(resolve)) : Promise.resolve()
  }

  request(address: string, loader: Loader<unknown>, context: CallContext): Asset {
    let lane = this.#lanes.get(loader)
    if (!lane) {
      lane = { loader, assets: new Map(), waiting: new Set(), running: new Set() }
      this.#lanes.set(loader, lane)
    }
    let asset = lane.assets.get(address)
    if (!asset) {
      asset = new Asset(lane, address, context)
      lane.assets.set(address, asset)
      this.#pending++
      if (lane.running.size < this.#options.concurrency) this.#start(asset)
      else lane.waiting.add(asset)
    }
    return asset
  }

  /** Lets go of assets, and releases those that nothing else holds. */
  drop(assets: Iterable<Asset>): void {
    const unused: Asset[] = []
    for (const asset of assets) if (--asset.holders === 0) unused.push(asset)
    for (const asset of unused) this.#release(asset)
    for (const asset of unused) this.#advance(asset.lane)
  }

  releaseAll(): void {
    for (const lane of this.#lanes.values()) for (const asset of lane.assets.values()) this.#release(asset)
  }

  #start(asset: Asset): void {
    const { address } = asset.handle
    const ready = (value: unknown) => this.#settle(asset, { status: 'ready', address, value })
    const failed = (cause: unknown) => {
      const error = cause instanceof Error ? cause : new Error(String(cause), { cause })
      return this.#settle(asset, { status: 'failed', address, error })
    }
    const announce = (settled: boolean) => {
      if (!settled) return
      this.#advance(asset.lane)
      this.onSettle?.()
    }
    try {
      const value = asset.lane.loader(address, loadContext(asset))
      if (!isThenable(value)) return void ready(value)
      asset.lane.running.add(asset)
      Promise.resolve(value).then(
        (result) => announce(ready(result)),
        (error) => announce(failed(error)),
      )
    } catch (error) {
      return void failed(error)
    }
    const { timeout } = this.#options
    // Timers hold 31 bits: a longer one would fire at once.
    if (timeout >= 2 ** 31) return
    asset.timer = setTimeout(() => {
      const error = new Error(`timed out after ${timeout} ms`)
      const settled = failed(error)
      asset.controller.abort(error)
      announce(settled)
    }, timeout)
  }

  #settle(asset: Asset, handle: AssetHandle<unknown>): boolean {
    if (asset.handle.status !== 'pending') return false
    asset.handle = handle
    clearTimeout(asset.timer)
    asset.lane.running.delete(asset)
    asset.lane.waiting.delete(asset)
    if (--this.#pending === 0) for (const resolve of this.#idle.splice(0)) resolve()
    return true
  }

  #advance(lane: Lane): void {
    for (const asset of lane.waiting) {
      if (lane.running.size >= this.#options.concurrency) return
      lane.waiting.delete(asset)
      this.#start(asset)
    }
  }

  #release(asset: Asset): void {
    if (asset.released) return
    asset.released = true
    const { lane, handle } = asset
    lane.assets.delete(handle.address)
    if (lane.assets.size === 0) this.#lanes.delete(lane.loader)
    if (handle.status === 'pending') {
      this.#settle(asset, { status: 'failed', address: handle.address, error: new Error('the load was cancelled') })
    }
    asset.controller.abort()
    for (const cleanUp of asset.cleanUps) runCleanUp(cleanUp)
  }
}

function runCleanUp(cleanUp: () => void): void {
  try {
    cleanUp()
  } catch {
    // The output is already handed out, and one faulty clean-up must not keep the others from running.
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function'
}

function loadContext(asset: Asset): LoadContext {
  const { context } = asset
  return {
    path: context.path,
    idPrefix: context.idPrefix,
    limits: context.limits,
    signal: asset.controller.signal,
    get: (key) => context.get(key),
    with: (key, value) => context.with(key, value),
    state: (key, create) => context.state(key, create),
    parse: (source, path) => context.parse(source, path),
    load: (address, loader) => context.load(address, loader),
    report: (report) => void asset.reports.push(report),
    addFile: (path) => void asset.files.push(path),
    onRelease: (cleanUp) => (asset.released ? runCleanUp(cleanUp) : void asset.cleanUps.push(cleanUp)),
  }
}
