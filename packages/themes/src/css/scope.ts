import type { Tokens } from '../tokens'

/** Declarations by selector. `$name` stands for the token `--markweft-name`. */
export type Rules = Readonly<Record<string, string>>

/**
 * Confines rules to `.markweft`. Each weighs exactly one class, so it beats a page's resets, yields to a page's
 * `.markweft h2`, and otherwise the later one wins. A pseudo-element at the end applies to the whole selector list.
 */
export function scoped(rules: Rules): string {
  return Object.entries(rules)
    .map(([selector, body]) => {
      const [list, pseudo] = selector.split('::')
      return `.markweft :where(${list})${pseudo ? `::${pseudo}` : ''}{${body.replace(/\s*\n\s*/g, ' ')}}\n`
    })
    .join('')
}

/** Rules that apply where a token names them. Unlike a selector, a style query sees only the nearest theme. */
export function styleQueries(token: string, styles: Readonly<Record<string, Rules>>, defaults: Tokens): string {
  const property = `--markweft-${token}`
  return Object.entries(styles)
    .filter(([, rules]) => Object.keys(rules).length > 0)
    .map(([name, rules]) => {
      const unset = name === defaults[token] ? ` or (not style(${property}))` : ''
      return `@container style(${property}:${name})${unset}{\n${scoped(rules)}}\n`
    })
    .join('')
}
