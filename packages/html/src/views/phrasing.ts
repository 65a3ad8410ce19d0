import { inlineProcessor } from '@markweft/core'

const mark = (type: 'emphasis' | 'strong' | 'delete', tag: string) =>
  inlineProcessor({
    type,
    backend: 'web',
    render(node, { inline, tools }) {
      inline.push((content) => tools.element(tag, tools.attributes(node), content))
      inline.children(node)
      inline.pop()
    },
  })

export const phrasingProcessors = [
  mark('emphasis', 'em'),
  mark('strong', 'strong'),
  mark('delete', 'del'),
  inlineProcessor({
    type: 'link',
    backend: 'web',
    render(node, { inline, tools, ancestors }) {
      // A link cannot hold another: a browser would close the outer one.
      if (ancestors.some((ancestor) => ancestor.type === 'link')) return inline.children(node)
      const attributes = tools.attributes(node, { href: node.url, title: node.title || undefined })
      inline.push((content) => tools.element('a', attributes, content))
      inline.children(node)
      inline.pop()
    },
  }),
  inlineProcessor({
    type: 'image',
    backend: 'web',
    render(node, { inline, tools }) {
      const own = { src: node.url, alt: node.alt ?? '', title: node.title || undefined }
      inline.emit(tools.element('img', tools.attributes(node, own)))
    },
  }),
  inlineProcessor({
    type: 'inlineCode',
    backend: 'web',
    render: (node, { inline, tools }) =>
      inline.emit(tools.element('code', tools.attributes(node), node.value.replace(/\r\n?|\n/g, ' '))),
  }),
  inlineProcessor({
    type: 'break',
    backend: 'web',
    render: (_, { inline, tools }) => inline.emit([tools.element('br'), '\n']),
  }),
  inlineProcessor({
    type: 'html',
    backend: 'web',
    render(node, { inline, tools }) {
      if (tools.options.rawHtml === 'allow') inline.emit(tools.raw(node.value))
      else if (tools.options.rawHtml === 'escape') inline.append(node.value)
    },
  }),
]
