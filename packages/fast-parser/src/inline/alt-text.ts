import type { PhrasingContent } from 'mdast'

/** The plain text of an image's description, however deeply that is nested. */
export function altText(nodes: readonly PhrasingContent[]): string {
  let text = ''
  const pending = nodes.toReversed()
  for (let node = pending.pop(); node; node = pending.pop()) {
    if ('value' in node) text += node.value ?? ''
    else if ('alt' in node && node.alt) text += node.alt
    else if ('children' in node) for (const child of node.children.toReversed()) pending.push(child)
  }
  return text
}
