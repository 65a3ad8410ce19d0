import type { MarkdownNode } from '@markweft/core'

/** A node whose children may be blocks. */
export interface Flow {
  type: string
  children: MarkdownNode[]
}

/** Whether blocks can stand within a node. Walking only these spares a visit to all phrasing content. */
export function holdsBlocks(node: MarkdownNode): node is MarkdownNode & Flow {
  return 'children' in node && node.type !== 'paragraph' && node.type !== 'heading' && node.type !== 'table'
}
