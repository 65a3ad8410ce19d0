import { type MarkdownNode, view } from '@markweft/core'
import { lines } from './lines'

const headingTags = ['h1', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']

export const blockViews = [
  view({
    type: 'paragraph',
    backend: 'web',
    render(node, context) {
      const { element, attributes } = context.tools
      const tight = isTight(context.ancestors) && !node.data?.attributes
      return tight ? [context.phrasing(node)] : element('p', attributes(node), context.phrasing(node))
    },
  }),
  view({
    type: 'heading',
    backend: 'web',
    render(node, context) {
      const { element, attributes, options } = context.tools
      const id = options.headingIds || node.data?.attributes?.id ? context.headingId(node) : undefined
      return element(headingTags[node.depth] ?? 'h6', attributes(node, id ? { id } : undefined), context.phrasing(node))
    },
  }),
  view({
    type: 'blockquote',
    backend: 'web',
    render: (node, context) =>
      context.tools.element('blockquote', context.tools.attributes(node), lines(context.blocks(node))),
  }),
  view({
    type: 'thematicBreak',
    backend: 'web',
    render: (node, { tools }) => tools.element('hr', tools.attributes(node)),
  }),
  view({
    type: 'html',
    backend: 'web',
    render(node, { tools }) {
      const { rawHtml } = tools.options
      if (rawHtml === 'drop') return null
      return rawHtml === 'allow'
        ? tools.raw(node.value.replace(/\r?\n$|\r$/, ''))
        : tools.element('p', null, node.value)
    },
  }),
]

/** Whether a paragraph goes without its tags: in a tight list, or alone in a definition. */
function isTight(ancestors: readonly MarkdownNode[]): boolean {
  const parent = ancestors.at(-1)
  if (parent?.type === 'blockContainer') return parent.role === 'definition' && parent.children.length === 1
  // The list view hands its items a parent whose `spread` speaks for the whole list.
  const list = ancestors.at(-2)
  return list?.type === 'list' && !list.spread
}
