import { type BackendContext, type MarkdownNode, view } from '@markweft/core'

function stack(node: MarkdownNode, context: BackendContext<'text'>, between = '\n\n'): string {
  return context.blocks(node).filter(Boolean).join(between)
}

/** Puts a marker before the first line, and indents the others that have text. */
function hang(marker: string, content: string, indent = ' '.repeat(marker.length)): string {
  return content ? marker + content.replace(/(\r\n?|\n)(?![\r\n]|$)/g, `$1${indent}`) : marker.trimEnd()
}

/** Roles whose parts read as one block, line by line. */
const compactRoles = /^(?:definitionList|alert|figure)$/

export const blockViews = [
  view({ type: 'paragraph', backend: 'text', render: (node, context) => context.phrasing(node) }),
  view({ type: 'heading', backend: 'text', render: (node, context) => context.phrasing(node) }),
  view({ type: 'blockquote', backend: 'text', render: (node, context) => stack(node, context) }),
  view({ type: 'thematicBreak', backend: 'text', render: () => '---' }),
  view({
    type: 'code',
    backend: 'text',
    render: ({ value, data }) => (data?.title ? `${data.title}\n${value}` : value),
  }),
  view({
    type: 'html',
    backend: 'text',
    render: (node, { tools }) => (tools.options.rawHtml === 'drop' ? null : node.value),
  }),
  view({
    type: 'list',
    backend: 'text',
    render: (node, context) =>
      stack(node, context, node.spread || node.children.some((item) => item.spread) ? '\n\n' : '\n'),
  }),
  view({
    type: 'listItem',
    backend: 'text',
    render(node, context) {
      const list = context.ancestors.at(-1)
      const marker = list?.type === 'list' && list.ordered ? `${(list.start ?? 1) + context.index}. ` : '- '
      const box = typeof node.checked === 'boolean' ? `[${node.checked ? 'x' : ' '}] ` : ''
      return hang(marker, box + stack(node, context, node.spread ? '\n\n' : '\n'))
    },
  }),
  view({ type: 'table', backend: 'text', render: (node, context) => context.blocks(node).join('\n') }),
  view({
    type: 'tableRow',
    backend: 'text',
    render(node, context) {
      const table = context.ancestors.at(-1)
      const columns = (table?.type === 'table' && table.align?.length) || node.children.length
      const cells = context.blocks(node, node.children.slice(0, columns))
      return cells.join('\t') + '\t'.repeat(Math.max(columns - cells.length, 0))
    },
  }),
  // A tab or a line ending within a cell would shift a spreadsheet's columns.
  view({
    type: 'tableCell',
    backend: 'text',
    render: (node, context) => context.phrasing(node).replace(/[\t\r\n]+/g, ' '),
  }),
  view({
    type: 'blockContainer',
    backend: 'text',
    render(node, context) {
      if (node.role === 'definition') return hang('  ', stack(node, context))
      if (!compactRoles.test(node.role ?? '')) return stack(node, context)
      const [first = '', ...rest] = context.blocks(node).filter(Boolean)
      const title = node.children[0]?.type === 'blockContainer'
      const body = rest.join(node.role === 'definitionList' ? '\n' : '\n\n')
      return body ? `${first}${title ? '\n' : '\n\n'}${body}` : first
    },
  }),
  view({
    type: 'footnotes',
    backend: 'text',
    render: (node, context) =>
      node.children.map((note) => hang(`[${context.footnote(note)?.number}] `, stack(note, context))).join('\n'),
  }),
]
