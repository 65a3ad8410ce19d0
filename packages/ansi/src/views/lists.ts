import { type BackendContext, view } from '@markweft/core'
import type { ListItem } from 'mdast'
import type { AnsiInline } from '../layout/inline'

export const listViews = [
  view({
    type: 'list',
    backend: 'ansi',
    render(node, context) {
      const { tools } = context
      const tight = !node.spread && !node.children.some((item) => item.spread)
      return tools.align('left', tools.stack(context.blocks(node), { tight }))
    },
  }),
  view({
    type: 'listItem',
    backend: 'ansi',
    render(node, context) {
      const { tools } = context
      const marker = markerOf(node, context)
      return tools.indent(tools.stack(context.blocks(node), { tight: !node.spread }), marker)
    },
  }),
]

function markerOf({ checked }: ListItem, { tools, ancestors, index }: BackendContext<'ansi'>): AnsiInline {
  const { bullets, check } = tools.glyphs
  const box =
    typeof checked === 'boolean' && (checked ? tools.style('taskDone', `[${check}]`) : tools.style('taskOpen', '[ ]'))
  const list = ancestors.at(-1)
  if (list?.type === 'list' && list.ordered) {
    const start = list.start ?? 1
    const number = `${start + index}.`
    const padding = ' '.repeat(Math.max(`${start + list.children.length - 1}.`.length - number.length, 0))
    return [padding, tools.style('listMarker', number), ' ', box ? [box, ' '] : '']
  }
  if (box) return [box, ' ']
  let depth = -1
  for (const ancestor of ancestors) if (ancestor.type === 'list' && !ancestor.ordered) depth++
  return [tools.style('listMarker', bullets[Math.max(depth, 0) % bullets.length] ?? ''), ' ']
}
