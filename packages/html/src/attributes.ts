import type { Attributes } from './web'

/** What a document may set itself. None of them runs code, loads anything or moves content out of its place. */
const allowed = new Set(
  'id class title lang dir align width height colspan rowspan open reversed type value target loading'.split(' '),
)
/** These would be mistaken for the real thing even behind `data-`, so they are left out altogether. */
const refused = /^(?:on[a-z]+|style|href|src|srcset|srcdoc|action|formaction|poster|background|ping|cite|xlink:href)$/
const name = /^[a-z][a-z\d._-]*$/

/** Adds a document's attributes to a view's own, which win, except that classes add up. */
export function mergeAttributes(given: Record<string, string>, own: Attributes | undefined): Attributes {
  const merged: Record<string, Attributes[string]> = { ...own }
  for (const [written, value] of Object.entries(given)) {
    const key = written.toLowerCase()
    if (!name.test(key) || refused.test(key) || typeof value !== 'string') continue
    if (key === 'class') merged.class = merged.class ? `${merged.class} ${value}` : value
    else merged[allowed.has(key) || key.startsWith('data-') ? key : `data-${key}`] ??= value
  }
  if (merged.target) merged.rel ??= 'noopener noreferrer'
  return merged
}
