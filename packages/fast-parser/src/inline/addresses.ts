import type { MarkdownNode } from '@markweft/core'
import type { Link, Nodes, Text } from 'mdast'
import { findEmails, findMailto, findXmpp } from './email-addresses'
import { findUrls } from './web-addresses'

/** An address in a text. Between `end` and `next` lies trailing punctuation. */
export interface Address {
  start: number
  end: number
  next: number
  /** What the link's URL has before the text. */
  scheme: string
}

const finders = [findUrls, findXmpp, findMailto, findEmails]
const hint = /@|:\/\/|www\./i

/**
 * Links the addresses that are left in a node's text once escapes are resolved and brackets have come to nothing.
 * GFM's mdast extension does this to the finished tree, so the nodes that come of it have no position.
 */
export function linkAddresses(root: MarkdownNode): void {
  const pending: Array<MarkdownNode | Nodes> = [root]
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'link' || node.type === 'linkReference' || !('children' in node)) continue
    // Text and links are phrasing content, so they fit wherever text did.
    const parent = node as { children: Nodes[] }
    let found = false
    for (const child of parent.children) {
      if (child.type === 'text') found ||= hint.test(child.value)
      else pending.push(child)
    }
    if (!found) continue
    for (const find of finders) {
      const children: Nodes[] = []
      for (const child of parent.children) {
        if (child.type === 'text') for (const piece of split(child, find)) children.push(piece)
        else children.push(child)
      }
      parent.children = children
    }
  }
}

function split(node: Text, find: (text: string) => Address[]): Nodes[] {
  const { value } = node
  const addresses = find(value)
  if (addresses.length === 0) return [node]
  const nodes: Array<Text | Link> = []
  const addPlain = (text: string) => {
    const last = nodes.at(-1)
    if (last?.type === 'text') last.value += text
    else if (text !== '') nodes.push({ type: 'text', value: text })
  }
  let done = 0
  for (const { start, end, next, scheme } of addresses) {
    addPlain(value.slice(done, start))
    const address = value.slice(start, end)
    const children: Text[] = [{ type: 'text', value: address, position: undefined }]
    nodes.push({ type: 'link', title: null, url: scheme + address, children, position: undefined })
    if (next > end) nodes.push({ type: 'text', value: value.slice(end, next), position: undefined })
    done = next
  }
  addPlain(value.slice(done))
  return nodes
}
