import type { MarkdownNode } from '@markweft/core'
import type { Alignment, AnsiBlock } from '../layout/block'
import { aligned } from '../layout/flow'

function alignmentOf(node: MarkdownNode): Alignment | undefined {
  const align = node.data?.attributes?.align?.toLowerCase()
  return align === 'center' || align === 'right' || align === 'left' ? align : undefined
}

/** A block where its node's `align` attribute puts it. */
export function placed(node: MarkdownNode, block: AnsiBlock): AnsiBlock {
  const align = alignmentOf(node)
  return align ? aligned(block, align) : block
}
