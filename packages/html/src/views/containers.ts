import { type BlockContainer, type InlineContainer, inlineProcessor, isBlock, view } from '@markweft/core'
import { lines } from './lines'

const blockTags = new Map([
  ['details', 'details'],
  ['summary', 'summary'],
  ['figure', 'figure'],
  ['caption', 'figcaption'],
  ['definitionList', 'dl'],
  ['term', 'dt'],
  ['definition', 'dd'],
  ['toc', 'nav'],
])
const inlineTags = new Map([
  ...'mark kbd sub sup abbr small cite samp var'.split(' ').map((role) => [role, role] as const),
  ['insert', 'ins'],
  ['underline', 'u'],
  ['quote', 'q'],
])
/** Roles of one line, which hold phrasing content unless they are given blocks. */
const lineRoles = /^(?:summary|caption|term|title)$/

export const containerViews = [
  view({
    type: 'blockContainer',
    backend: 'web',
    render(node, context) {
      const { element, attributes } = context.tools
      const line = lineRoles.test(node.role ?? '') && !node.children.some(isBlock)
      const tag = blockTags.get(node.role ?? '')
      const own = { class: classOf(node, tag === undefined || tag === 'nav'), role: node.role === 'alert' && 'note' }
      const blocks = line ? [] : context.blocks(node)
      // The one paragraph of a definition comes as bare content.
      const bare = node.role === 'definition' && blocks.length === 1 && Array.isArray(blocks[0])
      const content = line ? context.phrasing(node) : bare ? blocks : lines(blocks)
      return element(tag ?? (line ? 'p' : 'div'), attributes(node, own), content)
    },
  }),
  inlineProcessor({
    type: 'inlineContainer',
    backend: 'web',
    render(node, { inline, tools }) {
      const tag = inlineTags.get(node.role ?? '')
      inline.push((content) =>
        tools.element(tag ?? 'span', tools.attributes(node, { class: classOf(node, !tag) }), content),
      )
      inline.children(node)
      inline.pop()
    },
  }),
]

/** `markweft-ROLE` where no tag says it, and `markweft-ROLE-VARIANT`. */
function classOf({ role, variant }: BlockContainer | InlineContainer, named: boolean): string | undefined {
  if (!role) return undefined
  const names = [named && `markweft-${role}`, variant && `markweft-${role}-${variant}`]
  return names.flatMap((name) => (name ? name.replace(/\s+/g, '-') : [])).join(' ') || undefined
}
