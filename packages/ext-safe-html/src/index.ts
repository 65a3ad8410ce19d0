export type { HtmlCell, HtmlRow, HtmlTable, PictureSource } from './nodes'
export { type SafeHtmlOptions, safeHtml } from './safe-html'
