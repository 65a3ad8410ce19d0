export { fastParser } from './fast-parser'
export { type FromMarkdownOptions, fromMarkdown } from './from-markdown'
