import type { Root } from 'mdast'
import { type Asset, AssetStore } from '../context/assets'
import { Call, type CallOptions } from '../context/call'
import { byPlace } from '../context/diagnostics'
import { createDocument, type Draft, indexTree, type MarkdownDocument } from '../document/document'
import { withoutBom } from '../parse/parse-text'
import type { Setup } from '../setup'
import type { Backend } from './backend'
import { Renderer } from './renderer'
import { DraftSubject, type RenderResult, Result } from './result'
import { type Round, untilLoaded } from './until-loaded'

export function transform(tree: Root, call: Call): Root {
  let result = tree
  for (const { blocks } of call.setup.transforms) {
    const returned = blocks(result, call)
    if (returned instanceof Promise) throw new TypeError('Transforms are synchronous: wait through `context.load`.')
    result = returned ?? result
  }
  return result
}

function draft(source: string, call: Call): Draft {
  const tree = transform(call.parse(source), call)
  const { diagnostics, files } = call.trace
  call.trace.findings = []
  return {
    source: withoutBom(source),
    path: call.path,
    tree,
    diagnostics: byPlace(diagnostics, call.path),
    files: [...files],
  }
}

function parseOnce(source: string, call: Call): Round<MarkdownDocument> {
  const parsed = draft(source, call)
  return { result: createDocument(parsed, indexTree(parsed.tree, call.setup)), used: call.trace.assets }
}

export function parse(setup: Setup, source: string, options: CallOptions): MarkdownDocument {
  const assets = new AssetStore(setup.assets)
  try {
    return parseOnce(source, new Call(setup, options, assets)).result
  } finally {
    assets.releaseAll()
  }
}

/** One render from start to end. An asynchronous call runs several, until none meets a pending load. */
class Pass<Output> {
  readonly result: RenderResult<Output>
  readonly used: ReadonlyMap<Asset, unknown>
  /** What the next pass can start from: the tree, unless it was made with pending loads or scratch state. */
  readonly input: string | Draft

  constructor(setup: Setup, input: string | Draft, backend: Backend<Output>, call: CallOptions, assets: AssetStore) {
    if (typeof input !== 'string' && input?.tree?.type !== 'root') {
      throw new TypeError('Expected Markdown as a string, or a document from `pipeline.parse`.')
    }
    const options = typeof input === 'string' || call.path !== undefined ? call : { ...call, path: input.path }
    const renderer = new Renderer(setup, options, assets, backend)
    const parsed = typeof input === 'string' ? draft(input, renderer) : input
    const { trace } = renderer
    this.input = assets.busy || trace.stateful ? input : parsed
    // The tree is indexed afresh, since its holder may have changed it or sent it through JSON.
    const indexes = indexTree(parsed.tree, setup)
    const subject = new DraftSubject(parsed, indexes)
    renderer.subject = subject
    const blocks: unknown[] = []
    for (const node of parsed.tree.children) renderer.topLevel(node, blocks)
    if (indexes.notes.length > 0) renderer.topLevel({ type: 'footnotes', children: indexes.notes }, blocks)
    this.used = trace.assets
    const output = backend.finish(blocks, renderer.tools)
    const diagnostics = [...parsed.diagnostics, ...trace.diagnostics]
    const files = [...new Set([...parsed.files, ...trace.files])]
    this.result = new Result(output, diagnostics, files, () => assets.releaseAll(), subject)
  }
}

export function render<Output>(
  setup: Setup,
  input: string | MarkdownDocument,
  backend: Backend<Output>,
  options: CallOptions,
): RenderResult<Output> {
  const assets = new AssetStore(setup.assets)
  let keep = false
  try {
    const pass = new Pass(setup, input, backend, options, assets)
    keep = backend.keepsAssets === true
    // What is still pending has been rendered as its fallback, and will never be shown.
    if (keep) assets.drop([...pass.used.keys()].filter((asset) => asset.handle.status === 'pending'))
    return pass.result
  } finally {
    if (!keep) assets.releaseAll()
  }
}

export function renderAsync<Output>(
  setup: Setup,
  input: string | MarkdownDocument,
  backend: Backend<Output>,
  options: CallOptions,
): Promise<RenderResult<Output>> {
  let next: string | Draft = input
  return untilLoaded(setup, options.signal, backend?.keepsAssets === true, (assets) => {
    const pass = new Pass(setup, next, backend, options, assets)
    next = pass.input
    return pass
  })
}

export function parseAsync(setup: Setup, source: string, options: CallOptions): Promise<MarkdownDocument> {
  return untilLoaded(setup, options.signal, false, (assets) => parseOnce(source, new Call(setup, options, assets)))
}
