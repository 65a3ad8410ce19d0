import type { LanguageRegistration, ThemeRegistration } from '@shikijs/primitive'
import * as z from 'zod/mini'

// Shiki's own types stay out of these: they would tie users to its version, and to TypeScript's `esnext` library.
/** Options of `highlight` and `loadHighlight`. */
export interface HighlightOptions {
  /** A Shiki theme for each scheme, by name or as an object. Default `github-light-default` and `github-dark-default`. */
  themes?: { light: string | object; dark: string | object } | undefined
  /** Further names for languages, such as `{ conf: 'ini' }`. */
  aliases?: Readonly<Record<string, string>> | undefined
  /** TextMate grammars for further languages. They come before Shiki's. */
  grammars?: readonly object[] | undefined
  /** The contrast that every colour is brought to. Default 4.5, which is WCAG AA; 1 keeps a theme's colours. */
  minContrast?: number | undefined
  /** The characters of a line that are coloured. Default 1,000. */
  maxLineLength?: number | undefined
  /** The characters of a block that are coloured. Default 100,000. */
  maxBlockLength?: number | undefined
}

const isObject = (value: unknown) => typeof value === 'object' && value !== null
const theme = z.custom<string | ThemeRegistration>(
  (value) => typeof value === 'string' || isObject(value),
  "expected a theme or a theme's name",
)
const grammar = z.custom<LanguageRegistration>(
  (value) => isObject(value) && 'name' in value && 'scopeName' in value,
  'expected a grammar with a `name` and a `scopeName`',
)

export const schema = z.strictObject({
  themes: z._default(z.strictObject({ light: theme, dark: theme }), {
    light: 'github-light-default',
    dark: 'github-dark-default',
  }),
  aliases: z._default(z.record(z.string(), z.string()), {}),
  grammars: z._default(z.readonly(z.array(grammar)), []),
  minContrast: z._default(z.number().check(z.gte(1), z.lte(12)), 4.5),
  maxLineLength: z._default(z.int().check(z.positive()), 1000),
  maxBlockLength: z._default(z.int().check(z.positive()), 100_000),
})

export type Settings = z.output<typeof schema>
