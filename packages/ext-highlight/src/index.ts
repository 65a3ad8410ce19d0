export { highlight, loadHighlight } from './highlight'
export type { HighlightOptions } from './options'
