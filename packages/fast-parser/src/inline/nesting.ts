import { LimitError } from '@markweft/core'
import type { PhrasingContent } from 'mdast'

/** Checks the depth of nodes that rules had a hand in. It stops at the limit, so it cannot overflow the stack. */
export function checkNesting(nodes: readonly PhrasingContent[], depth: number, nesting: number): void {
  for (const node of nodes) {
    if (!('children' in node) || !Array.isArray(node.children)) continue
    if (depth >= nesting) throw new LimitError('nesting', nesting, node.position?.start)
    checkNesting(node.children, depth + 1, nesting)
  }
}
