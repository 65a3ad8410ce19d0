import type { Portable } from '../match/entries'
import { childrenOf, type MarkdownNode } from '../tree/nodes'
import type { Reader } from './reader'

/** Blocks that turn up in phrasing content, when a portable entry puts them there, are flattened without a fuss. */
const blockTypes = new Set(
  'paragraph heading blockquote list listItem table tableRow tableCell code thematicBreak blockContainer'.split(' '),
)

/** What stands in for a node that no entry renders: its children, or else its source text. */
export function unmatched(node: MarkdownNode, context: Reader, block: boolean): Portable {
  const children = childrenOf(node)
  const value = 'value' in node && typeof node.value === 'string' ? node.value : ''
  if (!block && blockTypes.has(node.type)) {
    const content = children ?? [value]
    return content.flatMap((child, index) =>
      index > 0 && typeof child !== 'string' && blockTypes.has(child.type) ? [' ', child] : [child],
    )
  }
  const kind = block ? 'view' : 'inline processor'
  context.report({ code: 'unmatched-node', message: `No ${kind} renders \`${node.type}\` on this back-end.` })
  if (children?.length) return children
  const { file, locate } = context.placeOf(node)
  const position = node.position && file === undefined ? locate() : undefined
  return (position && context.subject.source.slice(position.start.offset, position.end.offset)) || value
}
