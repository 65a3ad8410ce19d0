import type { Portable, RenderContext } from '@markweft/core'
import type { AtRef } from '@markweft/ext-atref'
import { frontMatterIndex } from '@markweft/ext-extras'

/** Each use repeats its template, so a bound on templates keeps a small document from growing without end. */
const longest = 200

/**
 * Expands the macros that a document defines under `macros` in its front matter. A macro is a text, or a `text`
 * and a `url`; `$1` stands for the argument. Reading the index is what keeps a live document up to date.
 */
export function documentMacros({ name, argument }: AtRef, context: RenderContext): Portable {
  const macro = field(context.read(frontMatterIndex)?.macros, name)
  const text = fill(typeof macro === 'string' ? macro : field(macro, 'text'), argument)
  const url = fill(field(macro, 'url'), encodeURIComponent(argument))
  if (text === undefined || url === undefined) return text
  return { type: 'link', url, children: [{ type: 'text', value: text }] }
}

function field(record: unknown, key: string): unknown {
  return Object.hasOwn(Object(record), key) ? Object(record)[key] : undefined
}

function fill(template: unknown, argument: string): string | undefined {
  return typeof template === 'string' && template.length <= longest ? template.split('$1').join(argument) : undefined
}
