import type { DelimiterRule } from '@markweft/core'
import type { PhrasingContent } from 'mdast'

/** Markers round a span. `isProse` gets its first and last word; the last is empty if there is but one. */
export function pair(marker: string, role: string, isProse?: (first: string, last: string) => boolean): DelimiterRule {
  return {
    kind: 'delimiter',
    marker,
    node(children) {
      const [first = '', ...others] = edges(children).split(/\s+/)
      const last = others.at(-1) ?? ''
      if (isBetweenOperators(first, last) || isProse?.(first, last)) return undefined
      return { type: 'inlineContainer', role, children }
    },
  }
}

/** The text at both ends of the content, with a made-up word for anything else. */
function edges(children: PhrasingContent[]): string {
  const [first, last] = [children[0], children.at(-1)]
  const start = first?.type === 'text' ? first.value : 'xx'
  return children.length === 1 ? start : `${start} ${last?.type === 'text' ? last.value : 'yy'}`
}

/** The markers are themselves quoted, listed or drawn: `"==" or "=="`, `(==, !==)`, `==> a <==`, `+--++--++`. */
function isBetweenOperators(first: string, last: string): boolean {
  return (
    /^(?:[,;)\]}>=|]|[.:!?/]$|["'”’`][,.;:)]*$|-+(?:$|\+))/.test(first) || /[([{<=]$|^["'“‘`!]$/.test(last || first)
  )
}
