import { type Backend, type BackendContext, collection, inlineProcessor, type MarkdownNode, view } from '@markweft/core'

// This gives `backend: 'unity'` its types, here and in anyone's extension.
declare module '@markweft/core' {
  interface BackendMap {
    unity: { block: string; inline: string; tools: undefined }
  }
}

/** TextMeshPro has no entities, so each `<` goes into a span that it does not parse. */
const literal = (text: string) => text.replace(/\r\n?/g, '\n').replaceAll('<', '<noparse><</noparse>')

const stack = (node: MarkdownNode, context: BackendContext<'unity'>, gap = '\n\n') => context.blocks(node).join(gap)

/** Margins do not add up, so each is worked out from the depth. */
function indented(content: string, { ancestors }: BackendContext<'unity'>): string {
  const depth = ancestors.filter(({ type }) => type === 'listItem' || type === 'blockquote').length + 1
  return `<indent=${depth * 1.5}em>${content}</indent>`
}

const mark = (type: 'strong' | 'emphasis' | 'delete', tag: string) =>
  inlineProcessor({
    type,
    backend: 'unity',
    render(node, { inline }) {
      inline.push((content) => `<${tag}>${content}</${tag}>`)
      inline.children(node)
      inline.pop()
    },
  })

// References, footnotes, images and the neutral containers need nothing here: the core has portable defaults.
const views = collection(
  view({ type: 'paragraph', backend: 'unity', render: (node, context) => context.phrasing(node) }),
  view({
    type: 'heading',
    backend: 'unity',
    render: (node, context) => `<size=${220 - node.depth * 20}%><b>${context.phrasing(node)}</b></size>`,
  }),
  view({ type: 'blockquote', backend: 'unity', render: (node, context) => indented(stack(node, context), context) }),
  view({ type: 'code', backend: 'unity', render: (node) => `<mspace=0.6em>${literal(node.value)}</mspace>` }),
  view({ type: 'thematicBreak', backend: 'unity', render: () => '―'.repeat(12) }),
  view({ type: 'html', render: (node) => node.value }),
  view({ type: 'list', backend: 'unity', render: (node, context) => stack(node, context, '\n') }),
  view({
    type: 'listItem',
    backend: 'unity',
    render(node, context) {
      const list = context.ancestors.at(-1)
      const bullet = list?.type === 'list' && list.ordered ? `${(list.start ?? 1) + context.index}.` : '•'
      const box = typeof node.checked === 'boolean' ? `[${node.checked ? 'x' : ' '}] ` : ''
      return `${bullet} ${indented(box + stack(node, context, '\n'), context)}`
    },
  }),
  view({ type: 'table', backend: 'unity', render: (node, context) => stack(node, context, '\n') }),
  view({
    type: 'tableRow',
    backend: 'unity',
    render(node, context) {
      const cells = context
        .blocks(node)
        .map((cell, index, all) => `<pos=${Math.floor((100 * index) / all.length)}%>${cell}`)
      return context.index === 0 ? `<b>${cells.join(' ')}</b>` : cells.join(' ')
    },
  }),
  view({ type: 'tableCell', backend: 'unity', render: (node, context) => context.phrasing(node) }),
  mark('strong', 'b'),
  mark('emphasis', 'i'),
  mark('delete', 's'),
  inlineProcessor({
    type: 'link',
    backend: 'unity',
    render(node, { inline }) {
      // The application gets this id on a click, and decides whether to open it.
      const id = node.url.replace(/["<>\s]/g, encodeURIComponent)
      inline.push((content) => `<link="${id}"><u>${content}</u></link>`)
      inline.children(node)
      inline.pop()
    },
  }),
  inlineProcessor({
    type: 'inlineCode',
    backend: 'unity',
    render: (node, { inline }) => inline.emit(`<mspace=0.6em>${literal(node.value)}</mspace>`),
  }),
  inlineProcessor({ type: 'break', backend: 'unity', render: (_, { inline }) => inline.emit('\n') }),
  inlineProcessor({ type: 'html', render: (node) => node.value }),
)

/** A back-end that writes rich text for Unity's TextMeshPro. */
export function unity(): Backend<string, string, string, undefined> {
  return {
    names: ['unity'],
    views,
    tools: () => undefined,
    text: literal,
    joinInline: (parts) => parts.join(''),
    joinBlocks: (blocks) => blocks.join('\n\n'),
    finish: (blocks) => blocks.join('\n\n'),
  }
}
