import type { AnsiOptions } from '@markweft/ansi'
import type { Flags } from './flags'
import { findTheme, storedOrDefault, storedTheme } from './stored-options'
import { terminalOptions } from './terminal'

/** Reads the options and the theme once, and returns a function that adds the terminal's state at that moment. */
export function ansiOptions(flags: Flags): () => AnsiOptions {
  const stored = storedOrDefault()
  const theme = flags.theme === undefined ? storedTheme(stored) : findTheme(flags.theme)
  return () => ({ ...terminalOptions(flags, stored.width), theme })
}
