import {
  type BackendContext,
  type BlockContainer,
  type InlineContainer,
  inlineProcessor,
  type MarkdownNode,
  textOf,
  view,
} from '@markweft/core'
import type { AnsiBlock } from '../layout/block'
import type { StyleName } from '../style/theme'
import { placed } from './placed'

type Context = BackendContext<'ansi'>

const scripts = {
  sup: { sign: '^', forms: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ' },
  sub: { sign: '_', forms: '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₙ' },
}
const scriptable = '0123456789+-=()n'

export const containerViews = [
  view({ type: 'blockContainer', backend: 'ansi', render: (node, context) => placed(node, container(node, context)) }),
  inlineProcessor({
    type: 'inlineContainer',
    backend: 'ansi',
    render(node, { inline, tools }) {
      const { role } = node
      const { ascii, color } = tools.options
      let before = ''
      let after = ''
      if (role === 'sup' || role === 'sub') {
        const text = node.children.every((child) => child.type === 'text') ? textOf(node) : ''
        const { sign, forms } = scripts[role]
        if (!ascii && /^[\d+\-=()n]+$/.test(text)) {
          const raised = text.replace(/./g, (character) => forms.charAt(scriptable.indexOf(character)))
          return inline.emit(tools.style(styleOf(node), raised))
        }
        // Longer text in these roles is small print, and no exponent or index.
        if (/^(?:\S{1,3}|[\d+\-=()n]+)$/.test(text)) before = sign
      } else if (role === 'quote') [before, after] = ascii ? ['"', '"'] : ['“', '”']
      else if (role === 'kbd' && color === 'none') [before, after] = ['[', ']']
      const style = styleOf(node)
      inline.push((content) => tools.style(style, [before, content, after]))
      inline.children(node)
      inline.pop()
    },
  }),
]

function styleOf({ role, variant }: BlockContainer | InlineContainer): StyleName {
  return `role.${role || 'none'}${variant ? `.${variant}` : ''}`
}

function hasRole(node: MarkdownNode | undefined, role: string): boolean {
  return node?.type === 'blockContainer' && node.role === role
}

function container(node: BlockContainer, context: Context): AnsiBlock {
  const { tools } = context
  const style = styleOf(node)
  if (node.role === 'alert' || node.role === 'container') return barred(node, context)
  if (node.role === 'definitionList') return definitionList(node, context)
  const blocks = context.blocks(node)
  const content = tools.styleBlock(style, tools.stack(blocks, { tight: node.role === 'figure' }))
  if (node.role === 'definition') return tools.indent(content, '    ')
  if (node.role === 'summary') return tools.indent(content, [tools.style('listMarker', tools.glyphs.unfolded), ' '])
  if (node.role === 'math' && node.children.every((child) => child.type !== 'code')) return tools.indent(content, '  ')
  const [summary, ...body] = blocks
  if (node.role !== 'details' || !summary || !hasRole(node.children[0], 'summary')) return content
  return tools.styleBlock(style, tools.stack([summary, tools.indent(tools.stack(body), '  ')], { tight: true }))
}

/** The role's style goes to the bar and the title, and the body stays as easy to read as any text. */
function barred(node: BlockContainer, context: Context): AnsiBlock {
  const { tools } = context
  const style = styleOf(node)
  const blocks = context.blocks(node)
  const [title, ...body] = blocks
  const content =
    title && hasRole(node.children[0], 'title')
      ? tools.stack([tools.styleBlock(style, title), tools.stack(body)], { tight: true })
      : tools.stack(blocks)
  const bar = [tools.style(style, tools.glyphs.heavyBar), ' ']
  return tools.indent(content, bar, bar)
}

/** Terms stand right above their definitions, and a blank line parts one entry from the next. */
function definitionList(node: BlockContainer, context: Context): AnsiBlock {
  const { tools } = context
  const entries: MarkdownNode[][] = []
  for (const [index, child] of node.children.entries()) {
    if (index === 0 || (hasRole(child, 'term') && !hasRole(node.children[index - 1], 'term'))) entries.push([])
    entries.at(-1)?.push(child)
  }
  const blocks = entries.map((entry) => tools.stack(context.blocks(node, entry), { tight: true }))
  return tools.styleBlock(styleOf(node), tools.stack(blocks))
}
