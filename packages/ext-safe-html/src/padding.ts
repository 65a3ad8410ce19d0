import type {} from '@markweft/ansi'
import { view } from '@markweft/core'
import type {} from '@markweft/text'
import type { PhrasingContent } from 'mdast'

function isPadding(node: PhrasingContent | undefined): boolean {
  if (node?.type === 'inlineContainer') return node.children.length === 0
  return node?.type === 'break' || (node?.type === 'text' && node.value.trim() === '')
}

/** Pages space their logos out with `<br>`, and mark places with empty anchors. In lines of text, both are noise. */
export const paddingViews = (['ansi', 'text'] as const).flatMap((backend) =>
  (['paragraph', 'heading'] as const).map((type) =>
    view({
      type,
      backend,
      accepts: ({ children }) => isPadding(children[0]) || isPadding(children.at(-1)),
      render(node, _, next) {
        const from = node.children.findIndex((child) => !isPadding(child))
        if (from === -1) return null
        const children = node.children.slice(from, node.children.findLastIndex((child) => !isPadding(child)) + 1)
        const [first] = children
        if (first?.type === 'text') children[0] = { ...first, value: first.value.trimStart() }
        return next({ ...node, children })
      },
    }),
  ),
)
