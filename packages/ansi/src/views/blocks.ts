import { view } from '@markweft/core'
import { placed } from './placed'

export const blockViews = [
  view({
    type: 'paragraph',
    backend: 'ansi',
    render: (node, context) => placed(node, context.tools.paragraph(context.phrasing(node))),
  }),
  view({
    type: 'heading',
    backend: 'ansi',
    render(node, context) {
      const { tools } = context
      const { depth } = node
      const text = tools.paragraph(tools.style(`heading${depth}`, context.phrasing(node)))
      const look = tools.options.theme.styles[`heading${depth}`]
      const plain = tools.options.color === 'none'
      if (depth > 2) return placed(node, plain ? tools.indent(text, `${'#'.repeat(depth)} `) : text)
      // A raw sequence, an underline or a background is decoration enough.
      const decorated = typeof look === 'string' || look?.underline || look?.inverse || look?.background !== undefined
      if (decorated && !plain) return placed(node, text)
      if (depth === 2 && !plain) return placed(node, tools.rule({ after: text }))
      const style = depth === 1 && typeof look === 'object' ? { color: look.color } : 'border'
      return placed(node, tools.rule({ below: text, heavy: depth === 1, style }))
    },
  }),
  view({
    type: 'blockquote',
    backend: 'ansi',
    render(node, context) {
      const { tools } = context
      const bar = [tools.style('quoteBar', tools.glyphs.bar), ' ']
      return placed(node, tools.indent(tools.styleBlock('quote', tools.stack(context.blocks(node))), bar, bar))
    },
  }),
  view({ type: 'thematicBreak', backend: 'ansi', render: (_, { tools }) => tools.rule() }),
  view({
    type: 'html',
    backend: 'ansi',
    render(node, { tools }) {
      if (tools.options.rawHtml === 'drop') return null
      const lines = node.value.split(/\r\n?|\n/).map((line) => tools.paragraph(tools.verbatim(line || ' ')))
      return tools.styleBlock('html', tools.stack(lines, { tight: true }))
    },
  }),
]
