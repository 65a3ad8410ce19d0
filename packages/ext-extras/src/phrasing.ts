import type { CallContext, MarkdownNode } from '@markweft/core'
import type { PhrasingContent } from 'mdast'

/** Parses a piece of one line that a rule has matched. The nodes have no positions, since a rule knows none. */
export function parsePhrasing(source: string, context: CallContext): PhrasingContent[] {
  if (/^[\p{L}\p{N} ,+-]*$/u.test(source) && !source.includes('++')) return [{ type: 'text', value: source }]
  // Within a heading no block can start, so a rule cannot be led to call itself.
  const [heading] = context.parse(`# ${source} #`).children
  if (heading?.type !== 'heading') return [{ type: 'text', value: source }]
  dropPositions(heading)
  return heading.children
}

function dropPositions(node: MarkdownNode): void {
  delete node.position
  if ('children' in node) for (const child of node.children) dropPositions(child)
}
