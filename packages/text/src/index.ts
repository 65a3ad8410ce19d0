export { type TextOptions, type TextTools, text } from './text'
