import { type CallOptions, checkCall } from './context/call'
import type { MarkdownDocument } from './document/document'
import { createLive } from './live/live'
import type { LiveDocument } from './live/live-document'
import type { Backend } from './render/backend'
import { parse, parseAsync, render, renderAsync } from './render/render'
import type { RenderResult } from './render/result'
import { type PipelineOptions, Setup } from './setup'

/** Parses and renders Markdown. It is immutable, and safe to share between concurrent calls. */
export interface Pipeline {
  /** Parses and transforms. What is not loaded at once is left out. */
  parse(source: string, call?: CallOptions): MarkdownDocument
  /** Parses and transforms, once what the transforms load is there. */
  parseAsync(source: string, call?: CallOptions): Promise<MarkdownDocument>
  /** Renders at once. What is not loaded yet shows its fallback. */
  render<Output>(input: string | MarkdownDocument, backend: Backend<Output>, call?: CallOptions): RenderResult<Output>
  /** Renders once every asset has loaded or failed. */
  renderAsync<Output>(
    input: string | MarkdownDocument,
    backend: Backend<Output>,
    call?: CallOptions,
  ): Promise<RenderResult<Output>>
  /** Starts an empty document that takes edits and streamed text. */
  live(call?: CallOptions): LiveDocument
}

/** Makes a pipeline. A bad option, or a duplicate or missing extension, throws an error that names it. */
export function createPipeline(options: PipelineOptions = {}): Pipeline {
  const setup = new Setup(options)
  const pipeline: Pipeline = {
    parse: (source, call) => parse(setup, source, checkCall(call)),
    parseAsync: async (source, call) => parseAsync(setup, source, checkCall(call)),
    render: (input, backend, call) => render(setup, input, backend, checkCall(call)),
    renderAsync: async (input, backend, call) => renderAsync(setup, input, backend, checkCall(call)),
    live: (call) => createLive(setup, checkCall(call)),
  }
  return Object.freeze(pipeline)
}
