import { type MarkdownNode, textOf } from '@markweft/core'
import type { PhrasingContent } from 'mdast'

const phrasingTypes = /^(?:text|emphasis|strong|delete|inline\w+|break|(?:link|image|footnote)(?:Reference)?)$/

function isPhrasing(node: MarkdownNode): node is PhrasingContent {
  return phrasingTypes.test(node.type)
}

/** Blocks as lines of phrasing content, for a place that can hold no block. */
export function flatten(blocks: readonly MarkdownNode[]): PhrasingContent[] {
  return linesOf(blocks).flatMap((line, index): PhrasingContent[] => (index > 0 ? [{ type: 'break' }, ...line] : line))
}

function linesOf(nodes: readonly MarkdownNode[]): PhrasingContent[][] {
  if (nodes.length > 0 && nodes.every(isPhrasing)) return [[...nodes]]
  return nodes.flatMap((node): PhrasingContent[][] => {
    if (node.type === 'paragraph') return [node.children]
    if (node.type === 'heading') return [[{ type: 'strong', children: node.children }]]
    if (node.type === 'footnoteDefinition') return []
    if (isPhrasing(node)) return [[node]]
    if (node.type === 'list') {
      return node.children.flatMap((item, index) => {
        const [first = [], ...rest] = linesOf(item.children)
        return [[{ type: 'text', value: node.ordered ? `${(node.start ?? 1) + index}. ` : '- ' }, ...first], ...rest]
      })
    }
    if ('children' in node) return linesOf(node.children)
    const value = textOf(node)
    return value ? value.split('\n').map((line) => [{ type: 'inlineCode', value: line }]) : []
  })
}
