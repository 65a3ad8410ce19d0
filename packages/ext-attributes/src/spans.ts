import type { InlineContainer } from '@markweft/core'
import type { PhrasingContent, Text } from 'mdast'
import type { AttributeList } from './list'
import type { Assign } from './policy'

const targets = /^(?:(?:link|image)(?:Reference)?|inlineCode|emphasis|strong|delete|inlineContainer)$/
/** Open brackets that are kept in mind, and so the most spans within each other. */
const maxOpen = 16

/** A `[` in the text node at `node`. One that follows a word, as in `items[0]`, starts no span. */
interface Bracket {
  node: number
  offset: number
  starts: boolean
}

/** Gives lists to the inline element or bracketed text right before them. The others stay. */
export function attachToSpans(nodes: readonly PhrasingContent[], assign: Assign): PhrasingContent[] {
  const result: PhrasingContent[] = []
  const open: Bracket[] = []
  /** The bracket that the last character of the last node closed. */
  let closed: Bracket | undefined
  for (const node of nodes) {
    const last = result.at(-1)
    if (node.type !== 'attributeList') result.push(node)
    else if (last && targets.test(last.type)) assign(last, node.value, node)
    else if (closed?.starts) assign(wrap(result, closed, node), node.value, node)
    else result.push(node)
    closed = undefined
    if (node.type !== 'text') continue
    for (const { 0: bracket, index: offset } of node.value.matchAll(/[[\]]/g)) {
      if (bracket === '[') {
        open.push({ node: result.length - 1, offset, starts: !/\w/.test(node.value.charAt(offset - 1)) })
        if (open.length > maxOpen) open.shift()
      } else {
        const bracket = open.pop()
        if (offset === node.value.length - 1) closed = bracket
      }
    }
  }
  return result.filter(isSomething)
}

function wrap(nodes: PhrasingContent[], { node, offset }: Bracket, list: AttributeList): InlineContainer {
  const children = nodes.splice(node)
  // Both brackets were found in text nodes: the first of these and the last.
  const first = children[0] as Text
  nodes.push({ ...first, value: first.value.slice(0, offset) })
  first.value = first.value.slice(offset + 1)
  const last = children.at(-1) as Text
  last.value = last.value.slice(0, -1)
  const span: InlineContainer = { type: 'inlineContainer', children: children.filter(isSomething) }
  if (first.position && list.position) span.position = { start: { ...first.position.start }, end: list.position.end }
  nodes.push(span)
  return span
}

export function isSomething(node: PhrasingContent): boolean {
  return node.type !== 'text' || node.value !== ''
}
