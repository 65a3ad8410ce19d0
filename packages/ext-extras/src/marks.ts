import { type DelimiterRule, defineExtension } from '@markweft/core'
import type { PhrasingContent } from 'mdast'
import * as z from 'zod/mini'

/** `==marked==` text. */
export const mark = /* @__PURE__ */ defineExtension({
  name: 'mark',
  options: /* @__PURE__ */ z.strictObject({}),
  setup: () => ({ syntax: [pair('==', 'mark', isBetweenOperators)] }),
})

/** `++inserted++` text. */
export const insert = /* @__PURE__ */ defineExtension({
  name: 'insert',
  options: /* @__PURE__ */ z.strictObject({}),
  setup: () => ({
    syntax: [pair('++', 'insert', (first, last) => isBetweenOperators(first, last) || isCode(first, last))],
  }),
})

/** `isProse` gets the first and the last word between the markers; the last is empty if there is but one. */
function pair(marker: string, role: string, isProse: (first: string, last: string) => boolean): DelimiterRule {
  return {
    kind: 'delimiter',
    marker,
    node(children) {
      const [first = '', ...others] = edges(children).split(/\s+/)
      return isProse(first, others.at(-1) ?? '') ? undefined : { type: 'inlineContainer', role, children }
    },
  }
}

/** The text at both ends of the content, with `x` or `y` for anything else. */
function edges(children: PhrasingContent[]): string {
  const [first, last] = [children[0], children.at(-1)]
  const start = first?.type === 'text' ? first.value : 'xx'
  return children.length === 1 ? start : `${start} ${last?.type === 'text' ? last.value : 'yy'}`
}

/** The markers are themselves quoted, listed or drawn: `"==" or "=="`, `(==, !==)`, `==> a <==`, `+--++--++`. */
function isBetweenOperators(first: string, last: string): boolean {
  return (
    /^(?:[,;)\]}>=|/]|[.:!?]$|["'”’`][,.;:)]*$|-+(?:$|\+))/.test(first) || /[([{<=]$|^["'“‘`!]$/.test(last || first)
  )
}

/** `++i or i++`, `++n in C++`. */
function isCode(first: string, last: string): boolean {
  const name = /^\w+/.exec(first)?.[0]
  return last === name || /^\(?(?:\w+\/)?(?:[Ccgijn]|clang|libc|libstdc|Notepad)$/.test(last)
}
