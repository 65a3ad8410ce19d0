import { inlineProcessor, textOf } from '@markweft/core'
import type { Link } from 'mdast'
import type { AnsiInline } from '../layout/inline'
import type { AnsiTools } from '../tools'

/** Without styles, marks stay where the text would say something else without them. */
function fenced(content: AnsiInline, mark: string, tools: AnsiTools): AnsiInline {
  return mark && tools.options.color === 'none' ? [mark, content, mark] : content
}

const styled = (type: 'emphasis' | 'strong' | 'delete', mark = '') =>
  inlineProcessor({
    type,
    backend: 'ansi',
    render(node, { inline, tools }) {
      inline.push((content) => tools.style(type, fenced(content, mark, tools)))
      inline.children(node)
      inline.pop()
    },
  })

export const phrasingProcessors = [
  styled('emphasis'),
  styled('strong'),
  styled('delete', '~~'),
  inlineProcessor({
    type: 'link',
    backend: 'ansi',
    render(node, { inline, tools }) {
      inline.push((content) => link(node, content, tools))
      inline.children(node)
      inline.pop()
    },
  }),
  inlineProcessor({
    type: 'image',
    backend: 'ansi',
    render: ({ alt }, { inline, tools }) =>
      inline.emit(tools.style('image', `[${alt?.trim() || tools.options.labels.image}]`)),
  }),
  inlineProcessor({
    type: 'inlineCode',
    backend: 'ansi',
    render: ({ value }, { inline, tools }) => inline.emit(tools.style('code', tools.verbatim(value))),
  }),
  inlineProcessor({ type: 'break', backend: 'ansi', render: (_, { inline, tools }) => inline.emit(tools.lineBreak) }),
  inlineProcessor({
    type: 'html',
    backend: 'ansi',
    render: ({ value }, { inline, tools }) =>
      inline.emit(tools.options.rawHtml === 'drop' ? '' : tools.style('html', value)),
  }),
]

function link(node: Link, content: AnsiInline, tools: AnsiTools): AnsiInline {
  const { url } = node
  const label = tools.style('link', node.children.length > 0 ? content : url)
  if (url === '' || url.startsWith('#')) return label
  const clickable = tools.hyperlink(url, label)
  if (clickable) return clickable
  const text = textOf(node)
  if (node.children.length === 0 || url === text || url === `mailto:${text}` || url === `http://${text}`) return label
  // The bytes of a data address are of no use to a reader.
  return [label, ' ', tools.style('address', `(${url.replace(/^(data:[^,]*,).*/is, '$1...')})`)]
}
