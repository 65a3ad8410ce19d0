import { AssetStore } from '../context/assets'
import { Call, type CallOptions } from '../context/call'
import { checkInput, withoutBom } from '../parse/parse-text'
import type { Backend } from '../render/backend'
import type { Setup } from '../setup'
import { type BlockChange, BlockList } from './block-list'
import { Contents } from './contents'
import { difference } from './difference'
import type { Edit, LiveChange, LiveDocument } from './live-document'
import { FrameRenderer, type Model } from './live-renderer'
import { ParsedText } from './parsed-text'

export function createLive(setup: Setup, options: CallOptions): LiveDocument {
  const assets = new AssetStore(setup.assets)
  const call = new Call(setup, options, assets)
  const text = new ParsedText(call)
  const list = new BlockList(text, call)
  const contents = new Contents(text, list, call)
  const renderers = new Set<{ changedFrom: number; close(): void }>()
  const listeners = new Set<() => void>()
  let source = ''
  let loaded = false
  let closed = false

  function announce(change: BlockChange): LiveChange {
    contents.follow(change)
    for (const renderer of renderers) renderer.changedFrom = Math.min(renderer.changedFrom, change.from)
    return { added: change.added.map((block) => block.parsed), removed: change.removed.map((block) => block.parsed) }
  }

  function change(next: string, make: () => void): LiveChange {
    options.signal?.throwIfAborted()
    if (closed) throw new Error('This live document is closed.')
    checkInput(next, setup.limits)
    const changed = text.change(make, (untouched) => list.sync(loaded ? { before: 0, after: 0 } : untouched))
    source = next
    loaded = false
    return announce(changed)
  }

  /** Runs the transforms again whose loads have settled. */
  function refresh(): void {
    if (!loaded || closed) return
    if (list.units.some(({ trace }) => trace.outdated)) announce(list.sync({ before: 0, after: 0 }))
    loaded = false
  }

  function update(input: string | Edit): LiveChange {
    const next = typeof input === 'string' ? input : applied(input, source)
    return change(next, () => {
      const before = text.state.source
      const after = withoutBom(next)
      // An editor's offsets count a byte-order mark, and the parser's do not.
      const plain = typeof input !== 'string' && before.length === source.length && after.length === next.length
      const { start, end } = plain ? input : difference(before, after)
      text.edit(after, start, end)
    })
  }

  function close(): void {
    closed = true
    options.signal?.removeEventListener('abort', close)
    listeners.clear()
    assets.releaseAll()
    for (const renderer of renderers) renderer.close()
  }

  const model: Model = {
    call,
    contents,
    refresh,
    blocks: list.blocks,
    get streaming() {
      return text.state.streaming
    },
  }
  assets.onSettle = () => {
    loaded = true
    for (const listener of [...listeners]) listener()
  }
  options.signal?.addEventListener('abort', close)
  // Transforms may have something to say about an empty document too.
  update('')

  return {
    get source() {
      return source
    },
    get document() {
      refresh()
      return contents.document
    },
    get blocks() {
      refresh()
      return [...list.blocks]
    },
    get streaming() {
      return text.state.streaming
    },
    update,
    append(chunk) {
      if (typeof chunk !== 'string') throw new TypeError('append() takes a string. Pass bytes through textChunks().')
      return change(source + chunk, () => text.append(source === '' ? withoutBom(chunk) : chunk, true))
    },
    end: () => change(source, () => text.append('', false)),
    renderer<Output, Block>(backend: Backend<Output, Block>) {
      const renderer = new FrameRenderer(model, backend, (): void => void renderers.delete(renderer))
      renderers.add(renderer)
      return { render: () => renderer.render(), close: () => renderer.close() }
    },
    onLoad(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    idle: () => assets.idle(),
    close,
  }
}

function applied(edit: Edit, source: string): string {
  if (typeof edit?.text !== 'string') throw new TypeError('update() takes the new source, or { start, end, text }.')
  const { start, end, text } = edit
  if (!Number.isInteger(start) || !Number.isInteger(end) || start < 0 || start > end || end > source.length) {
    throw new RangeError(
      `The edit from ${start} to ${end} is not within the source, which has ${source.length} characters.`,
    )
  }
  return source.slice(0, start) + text + source.slice(end)
}
