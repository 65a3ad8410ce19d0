import { view } from '@markweft/core'
import type { TableCell } from 'mdast'
import { lines } from './lines'

export const tableViews = [
  view({
    type: 'table',
    backend: 'web',
    render(node, context) {
      const { element, attributes } = context.tools
      const rows = context.blocks(node)
      const head = element('thead', null, lines(rows.slice(0, 1)))
      const sections = rows.length > 1 ? [head, element('tbody', null, lines(rows.slice(1)))] : [head]
      return element('table', attributes(node), lines(sections))
    },
  }),
  view({
    type: 'tableRow',
    backend: 'web',
    render(node, context) {
      const { element, attributes } = context.tools
      const table = context.ancestors.at(-1)
      const columns = (table?.type === 'table' && (table.align ?? table.children[0]?.children)?.length) || 0
      let cells = node.children
      if (columns > 0 && cells.length !== columns) {
        const empty: TableCell = { type: 'tableCell', children: [] }
        cells = Array.from({ length: columns }, (_, index) => node.children[index] ?? empty)
      }
      // Cells learn from their parent whether they head a column, whichever entries have copied the row.
      const row = context.index === 0 ? { ...node, header: true } : node
      return element('tr', attributes(node), lines(context.blocks(row, cells)))
    },
  }),
  view({
    type: 'tableCell',
    backend: 'web',
    render(node, context) {
      const { element, attributes } = context.tools
      const table = context.ancestors.at(-2)
      const align = table?.type === 'table' ? table.align?.[context.index] : undefined
      const header = 'header' in (context.ancestors.at(-1) ?? node)
      return element(header ? 'th' : 'td', attributes(node, align ? { align } : undefined), context.phrasing(node))
    },
  }),
]
