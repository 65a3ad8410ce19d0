import { type ContextKey, contextKey, type LoadContext, type Portable } from '@markweft/core'

/**
 * Expands `@name:argument`. It returns nodes, a string that stays text, `null` for nothing, or `undefined` to
 * leave the source as it is. Within a call it runs once for each argument.
 */
export type Macro = (argument: string, context: LoadContext) => Portable | PromiseLike<Portable>

/** Macros by name. */
export type MacroTable = Readonly<Record<string, Macro>>

/** The macros of one call. They win over those in the extension's options. */
export const Macros: ContextKey<MacroTable> = contextKey('macros')

/** A table's own macro: a document must not reach `constructor` or `toString`. */
export function macroIn(table: MacroTable | undefined, name: string): Macro | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined
}
