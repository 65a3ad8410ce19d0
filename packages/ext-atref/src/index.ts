export { type AtRefOptions, atRefs } from './at-refs'
export { type Macro, Macros, type MacroTable } from './macros'
export type { AtRef } from './syntax'
