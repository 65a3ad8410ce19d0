import { inlineProcessor, textOf } from '@markweft/core'

const plain = (type: 'emphasis' | 'strong' | 'delete') =>
  inlineProcessor({ type, backend: 'text', render: (node, { inline }) => inline.children(node) })

export const phrasingProcessors = [
  plain('emphasis'),
  plain('strong'),
  plain('delete'),
  inlineProcessor({
    type: 'link',
    backend: 'text',
    render(node, { inline, tools }) {
      inline.children(node)
      const { url } = node
      if (!tools.options.linkAddresses || url === '' || url.startsWith('#')) return
      const label = textOf(node)
      if (![label, `mailto:${label}`, `http://${label}`].includes(url)) inline.emit(` (${url})`)
    },
  }),
  inlineProcessor({
    type: 'inlineCode',
    backend: 'text',
    render: (node, { inline }) => inline.emit(node.value.replace(/\r\n?|\n/g, ' ')),
  }),
  inlineProcessor({
    type: 'inlineContainer',
    backend: 'text',
    // Without a sign, 2 to the power of 10 would read as 210.
    accepts: (node) => node.role === 'sup' && /^[-+−]?\d/.test(textOf(node)),
    render(node, { inline }) {
      inline.append('^')
      inline.children(node)
    },
  }),
  inlineProcessor({ type: 'break', backend: 'text', render: (_, { inline }) => inline.emit('\n') }),
  inlineProcessor({
    type: 'html',
    backend: 'text',
    render: (node, { inline, tools }) => inline.append(tools.options.rawHtml === 'drop' ? '' : node.value),
  }),
]
