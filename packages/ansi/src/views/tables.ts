import { view } from '@markweft/core'
import { cell, isRow, row } from '../layout/table'
import { placed } from './placed'

export const tableViews = [
  view({
    type: 'table',
    backend: 'ansi',
    render(node, context) {
      const rows = context.blocks(node).map((block) => (isRow(block) ? block.cells : [block]))
      const headless = node.data !== undefined && 'headless' in node.data && node.data.headless === true
      return placed(node, context.tools.table(headless ? [[], ...rows] : rows, node.align ?? []))
    },
  }),
  view({
    type: 'tableRow',
    backend: 'ansi',
    render(node, context) {
      const table = context.ancestors.at(-1)
      const columns = (table?.type === 'table' && table.align?.length) || node.children.length
      return row(context.blocks(node, node.children.slice(0, columns)))
    },
  }),
  view({ type: 'tableCell', backend: 'ansi', render: (node, context) => cell(context.phrasing(node)) }),
]
