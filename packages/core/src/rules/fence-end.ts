import type { FenceRule } from './rule'
import { type Compiled, whole } from './rule-set'

const listMarkers = /^(?:(?:[-+*]|\d{1,9}[.)])[ \t]+){1,16}/
const codeFence = /^(?:`{3,}(?!.*`)|~{3,})/

/**
 * Makes the test that is put to each line after an opening fence, in order, until it finds the closing one.
 * In Markdown content it passes over fenced code, and over further fences of the same rule.
 * `depth` tells how many of them are open, with this one.
 */
export function fenceEnd({ rule, pattern }: Compiled<FenceRule>, open: RegExpExecArray, indent: number) {
  const closer = (match: RegExpExecArray) => whole(rule.close instanceof RegExp ? rule.close : rule.close(match))
  const close = closer(open)
  const inner: RegExp[] = []
  let code: string | undefined
  const test = (line: string): RegExpExecArray | null => {
    const text = line.trim()
    const innermost = inner.at(-1)
    if (code) {
      if (text.startsWith(code) && /^(?:`+|~+)$/.test(text)) code = undefined
    } else if (innermost?.test(text)) {
      inner.pop()
    } else if (!innermost && close.test(text) && line.search(/\S/) < indent + 4) {
      return close.exec(text)
    } else if (rule.content === 'markdown') {
      const start = text.replace(listMarkers, '')
      const match = pattern.exec(start)
      if (match) inner.push(closer(match))
      else code = codeFence.exec(start)?.[0]
    }
    return null
  }
  return { test, depth: () => inner.length + 1 }
}
