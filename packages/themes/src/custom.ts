import * as z from 'zod/mini'
import { themeName } from './appearance'
import { designs, type ThemeName, themeNames } from './built-in'
import { codeStyles } from './css/code'
import { headingStyles } from './css/headings'
import { quoteStyles } from './css/quotes'
import { tableStyles } from './css/tables'
import { completePalette, type Palette } from './palette'
import { type Design, themeTokens, tokenRule } from './tokens'

/** A custom theme. It is plain JSON, so it can be stored. */
export interface Theme extends Design {
  /** The version of this format. */
  readonly version: 1
  /** Lower-case letters, digits and hyphens: the value for `data-markweft-theme`. */
  readonly name: string
  /** The built-in theme that supplies what this one leaves out. Default: `basic`. */
  readonly extends?: ThemeName
}

// No value is free text: each is a number, a choice, or matches a pattern without CSS or HTML punctuation.
function createSchema() {
  const matching = (pattern: RegExp, error: string) => z.string({ error }).check(z.regex(pattern, { error }))
  const choice = (names: readonly string[]) => z.optional(z.enum(names, { error: `expected ${names.join(' or ')}` }))
  const between = (least: number, most: number) => {
    const error = `expected a number from ${least} to ${most}`
    return z.optional(z.number({ error }).check(z.gte(least, { error }), z.lte(most, { error })))
  }
  const object = (shape: z.core.$ZodShape) =>
    z.strictObject(shape, {
      error: (issue) =>
        issue.code === 'unrecognized_keys' ? `unknown key \`${issue.keys.join('`, `')}\`` : 'expected an object',
    })
  const color = z.optional(matching(/^#(?:[\da-f]{3}){1,2}$/i, 'expected a colour such as #0a7 or #00aa77'))
  const colorNames = Object.keys(completePalette('light', {}))
  const palette = z.optional(object(Object.fromEntries(colorNames.map((name) => [name, color]))))
  const family = matching(/^[\p{L}\p{M}\p{N} ._+-]{1,64}$/u, 'expected the name of one font family, without quotes')
  const error = 'expected a list of font families'
  const font = z.optional(z.array(family, { error }).check(z.minLength(1, { error })))
  return object({
    version: z.literal(1, { error: 'expected 1, the only version that this release reads' }),
    name: matching(themeName, 'expected lower-case letters, digits and hyphens').check(
      z.refine((name) => !Object.hasOwn(designs, name), { error: 'a built-in theme has this name' }),
    ),
    extends: choice(themeNames),
    light: palette,
    dark: palette,
    font,
    headingFont: font,
    codeFont: font,
    headingWeight: between(100, 900),
    headingScale: between(1, 4),
    radius: between(0, 32),
    headings: choice(Object.keys(headingStyles)),
    quotes: choice(Object.keys(quoteStyles)),
    tables: choice(Object.keys(tableStyles)),
    code: choice(Object.keys(codeStyles)),
  })
}

/** Returns a checked copy of a custom theme, or throws a `TypeError` that names each key at fault. */
export function defineTheme(theme: Theme): Theme {
  const { data, error } = createSchema().safeParse(theme)
  // The copy drops keys that are `undefined`, which would otherwise hide what the theme extends.
  if (!error) return JSON.parse(JSON.stringify(data))
  const faults = error.issues.map(({ path, message }) => (path.length ? `\`${path.join('.')}\`: ${message}` : message))
  throw new TypeError(`Bad theme: ${faults.join('; ')}.`)
}

/** Checks a custom theme and returns its CSS, to be used beside `stylesheet()`. */
export function themeCss(theme: Theme): string {
  const own = defineTheme(theme)
  const base = designs[own.extends ?? 'basic']
  const design = { ...base, ...own, light: recolor(base.light, own.light), dark: recolor(base.dark, own.dark) }
  return tokenRule('theme', own.name, themeTokens(design))
}

/** Inherited colours were chosen for the inherited accent and grounds, so new ones have them derived afresh. */
function recolor(base: Partial<Palette> = {}, own: Partial<Palette> = {}): Partial<Palette> {
  const { accent, background, text } = base
  if (own.background || own.surface || own.tint) return { accent, background, ...own }
  return own.accent ? { background, text, ...own } : { ...base, ...own }
}
