import { defineExtension, type Extension } from '@markweft/core'
import * as z from 'zod/mini'
import { type Katex, loadKatex } from './load'
import { repairer } from './repair'
import { bracketRules, dollarRules } from './syntax'
import { mathViews } from './views'

/** Options of `math`. */
export interface MathOptions {
  /** Reads `$…$` and `$$…$$`. Default true. */
  dollars?: boolean | undefined
  /** Reads `\(…\)` and `\[…\]`. Default true. */
  brackets?: boolean | undefined
  /** For the web: `mathml` (the default) needs no stylesheet; `html` is KaTeX's own layout, and needs KaTeX's. */
  output?: 'mathml' | 'html' | undefined
  /** Macros for every formula, such as `{ '\\R': '\\mathbb{R}' }`. */
  macros?: Readonly<Record<string, string>> | undefined
  /** The characters that one formula may have. Default 10,000. */
  maxLength?: number | undefined
  /** KaTeX itself, so that nothing has to be loaded. `@markweft/ext-math/katex` has it with mhchem. */
  katex?: Katex | undefined
}

const isKatex = (value: unknown) => typeof Object(value).renderToString === 'function'

/** Reads TeX formulas, and typesets them as MathML for the web and as Unicode text for all other back-ends. */
export const math: (options?: MathOptions) => Extension = defineExtension({
  name: 'math',
  options: z.strictObject({
    dollars: z.optional(z.boolean()),
    brackets: z.optional(z.boolean()),
    output: z.optional(z.enum(['mathml', 'html'])),
    macros: z.optional(z.record(z.string(), z.string())),
    maxLength: z.optional(z.int().check(z.positive())),
    katex: z.optional(z.custom<Katex>(isKatex, 'expected KaTeX, or an object with its `renderToString`')),
  }),
  setup: ({ dollars = true, brackets = true, output, macros = {}, maxLength = 10_000, katex }) => ({
    syntax: [...(dollars ? dollarRules : []), ...(brackets ? bracketRules : [])],
    views: mathViews(katex ? () => katex : loadKatex, output === 'html' ? 'htmlAndMathml' : 'mathml', {
      macros,
      maxLength,
    }),
    repair: repairer(dollars, brackets),
  }),
})
