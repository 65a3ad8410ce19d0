export type { AssetHandle, AssetOptions, LoadContext, Loader } from './context/assets'
export type { CallContext, CallOptions } from './context/call'
export { type Context, type ContextKey, contextKey, createContext } from './context/context'
export type { Diagnostic, Report } from './context/diagnostics'
export type { MarkdownDocument } from './document/document'
export { type DocumentIndex, defineIndex, type Footnote, type LinkTarget, type OutlineEntry } from './document/indexes'
export {
  type BlockTransform,
  defineExtension,
  type Extension,
  type ExtensionParts,
  type MicromarkSyntax,
  type TreeTransform,
} from './extension'
export { LimitError, type Limits } from './limits'
export type {
  Edit,
  Frame,
  LiveBlock,
  LiveChange,
  LiveDocument,
  LiveRenderer,
  RenderedBlock,
} from './live/live-document'
export { type ChunkSource, textChunks } from './live/text-chunks'
export {
  assetRenderer,
  collection,
  type Entry,
  inlineProcessor,
  type Portable,
  type Views,
  view,
} from './match/entries'
export { checkOptions, type Schema, type Shape } from './options'
export type { Parser } from './parse/parser'
export { createPipeline, type Pipeline } from './pipeline'
export type { Backend, BackendMap, BackendName } from './render/backend'
export type { BackendContext, InlineContext, InlineState, RenderContext } from './render/render-context'
export type { RenderResult } from './render/result'
export type { DelimiterRule, FenceRule, InlineRule, LineRule, PreambleRule, SyntaxRule } from './rules/rule'
export type { PipelineOptions } from './setup'
export {
  type BlockContainer,
  type CodeLine,
  type CodeToken,
  type Footnotes,
  type InlineContainer,
  isBlock,
  type MarkdownNode,
  type NodeOf,
  textOf,
} from './tree/nodes'
