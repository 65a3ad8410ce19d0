import library from 'katex'
import 'katex/contrib/mhchem'
import type { Katex } from './load'

/** KaTeX with mhchem, for the option `katex`. A bundler includes it; Node reads it when it is first used. */
export const katex: Katex = library
