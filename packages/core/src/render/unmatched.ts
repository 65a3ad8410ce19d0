import type { Portable } from '../match/entries'
import type { Link } from '../match/matcher'
import { childrenOf, isBlock, type MarkdownNode } from '../tree/nodes'
import type { Reader } from './reader'

/** What stands in for a node that no entry renders: its children, or else its source text. */
export function unmatched(node: MarkdownNode, context: Reader, block: boolean, chain: readonly Link[]): Portable {
  const children = childrenOf(node)
  const value = 'value' in node && typeof node.value === 'string' ? node.value : ''
  if (!block && isBlock(node)) {
    // A portable entry has put a block in phrasing content, where it is flattened.
    const content = children ?? [value]
    return content.flatMap((child, index) =>
      index > 0 && typeof child !== 'string' && isBlock(child) ? [' ', child] : [child],
    )
  }
  const kind = block ? 'view' : 'inline processor'
  const key = chain.find(({ loader }) => typeof loader === 'object' && !context.get(loader))?.loader
  const hint = key ? ` An asset renderer would, with a loader under the context key "${key.name}".` : ''
  context.report({ code: 'unmatched-node', message: `No ${kind} renders \`${node.type}\` on this back-end.${hint}` })
  if (children?.length) return children
  const { file, locate } = context.placeOf(node)
  const position = node.position && file === undefined ? locate() : undefined
  return (position && context.subject.source.slice(position.start.offset, position.end.offset)) || value
}
