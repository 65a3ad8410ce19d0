import type { WebContent, WebTools } from '@markweft/html'
import type { MathNode } from './markup'
import { toCore } from './mathml-core'
import { maxSize } from './typeset'

/** Builds KaTeX's output with the back-end's own factory. */
export function toWeb(node: MathNode, tools: WebTools, outer?: 'svg' | 'mathml'): WebContent {
  if (typeof node === 'string') return node
  const namespace = node.tag === 'math' ? 'mathml' : node.tag === 'svg' ? 'svg' : outer
  const { tag, attributes, children } = namespace === 'mathml' ? toCore(node) : node
  for (const name in attributes) if (namespace !== 'svg') attributes[name] = bounded(attributes[name] ?? '')
  return tools.element(
    tag,
    attributes,
    children.map((child) => toWeb(child, tools, namespace)),
    namespace,
  )
}

/** KaTeX caps sizes from above only, and a large negative one would lay a formula over the rest of the page. */
function bounded(value: string): string {
  return value.replace(/-(\d+(?:\.\d+)?(?:e\+\d+)?)em/g, (length, size) =>
    Number(size) > maxSize ? `-${maxSize}em` : length,
  )
}
