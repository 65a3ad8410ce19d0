import {
  assetRenderer,
  type BlockContainer,
  defineExtension,
  inlineProcessor,
  type MarkdownNode,
  view,
} from '@markweft/core'
import type { Paragraph, Text } from 'mdast'

/** Markdown whose words `word1`, `word2`, … a back-end must show once or more, in order and apart. */
export const specimens: Readonly<Record<string, string>> = {
  'paragraphs and breaks': 'word1\nword2\\\nword3\n\nword4\n\n---\n\nword5',
  headings: '# word1\n\n###### word2\n\nword3',
  marks: '*word1* **word2 ~~word3~~** `word4`',
  links: '[word1](https://example.org "A title") [word2][a] <https://example.org/word3>\n\n[a]: /a',
  images: '![word1](a.png) **[![word2][b]](/a)**\n\n[b]: b.png',
  quotes: '> word1\n>\n> > word2\n\nword3',
  lists: '- word1\n  - word2\n- [x] word3\n-\n\n7. word4\n\n   word5',
  code: '```js\nword1\n\n  word2\n```\n\n    word3\n\n```\n```',
  tables: '| word1 | word2 |\n|:-|-:|\n| word3 | word4 |\n| word5 |',
  footnotes: 'word1[^a] word2[^a]\n\n[^a]: word4\n\n    word5\n\nword3',
  'raw HTML': '<div>\n\nword1 <b>word2</b>\n\n</div>',
  'an empty document': '',
  'block roles': '%%blockRoles',
  'inline roles': '%%inlineRoles',
  'highlighted code': '%%highlighted',
  'portable entries': '%%portable\n\n![word3](load:word4)',
}

const text = (value: string): Text => ({ type: 'text', value })
const paragraph = (value: string): Paragraph => ({ type: 'paragraph', children: [text(value)] })
const box = (role: string, ...children: BlockContainer['children']): BlockContainer => ({
  type: 'blockContainer',
  role,
  children,
})
// Scripts and maths are not here: a back-end may well write them in other characters.
const inlineRoles = 'mark kbd insert underline abbr small cite samp var quote unheard-of'.split(' ')

const made: Record<string, MarkdownNode> = {
  blockRoles: box(
    'unheard-of',
    { ...box('alert', box('title', text('word1')), paragraph('word2')), variant: 'note' },
    box('details', box('summary', text('word3')), paragraph('word4')),
    box('figure', paragraph('word5'), box('caption', text('word6'))),
    box('definitionList', box('term', text('word7')), box('definition', paragraph('word8'))),
    { ...box('container', paragraph('word9')), variant: 'aside' },
    box('toc', paragraph('word10')),
    box('math', paragraph('word11')),
    box('details'),
  ),
  inlineRoles: {
    type: 'paragraph',
    children: inlineRoles.flatMap((role, index) => [
      { type: 'inlineContainer', role, children: [text(`word${index + 1}`)] },
      text(' '),
    ]),
  },
  highlighted: {
    type: 'code',
    value: 'word1\nword2',
    data: {
      title: 'a.js',
      lines: [
        { tokens: [{ text: 'word1', light: '#aa0000', dark: '#ffaaaa' }] },
        { tokens: [{ text: 'word2' }], marked: true },
      ],
    },
  },
  portable: box('specimen', {
    type: 'paragraph',
    children: [{ type: 'inlineContainer', role: 'specimen', children: [] }],
  }),
}

/** How many words a specimen has. */
export function wordsIn(source: string): number {
  if (source.startsWith('%%portable')) return 4
  return new Set(JSON.stringify(made[source.slice(2)] ?? source).match(/word\d+/g)).size
}

const ours = (node: { role?: string }) => node.role === 'specimen'

/** Makes the nodes that only extensions make, with a portable entry of each kind. */
export const specimenExtension = defineExtension({
  name: 'specimens',
  syntax: [
    {
      kind: 'line',
      trigger: '%',
      pattern: /%%(\w+)/,
      node: ([, name = '']) => (Object.hasOwn(made, name) ? structuredClone(made[name]) : undefined),
    },
  ],
  views: [
    view({ type: 'blockContainer', accepts: ours, render: (node) => [paragraph('word1'), ...node.children] }),
    inlineProcessor({ type: 'inlineContainer', accepts: ours, render: () => 'word2' }),
    assetRenderer({
      type: 'image',
      accepts: (node) => node.url.startsWith('load:'),
      loader: async (address) => address.slice('load:'.length),
      block: true,
      render: (handle) => [paragraph(handle.node.alt ?? ''), paragraph(handle.status === 'ready' ? handle.value : '…')],
    }),
  ],
})

/** A node for each place where a document's text can reach a back-end, with `value` in that place. */
export function placesFor(value: string): Record<string, MarkdownNode> {
  const label = [text('a')]
  const inline = (node: Paragraph['children'][number]): Paragraph => ({ type: 'paragraph', children: [node] })
  return {
    text: paragraph(value),
    'a heading': { type: 'heading', depth: 1, children: [text(value)] },
    'a code span': inline({ type: 'inlineCode', value }),
    'a code block': { type: 'code', value },
    "a code block's language": { type: 'code', value: 'a', lang: value },
    "a code block's title": { type: 'code', value: 'a', data: { title: value } },
    'highlighted code': { type: 'code', value, data: { lines: [{ tokens: [{ text: value }] }] } },
    'an HTML block': { type: 'html', value },
    'inline HTML': inline({ type: 'html', value }),
    "a link's address": inline({ type: 'link', url: `https://example.org/${value}`, children: label }),
    "a link's title": inline({ type: 'link', url: '/a', title: value, children: label }),
    "an image's address": inline({ type: 'image', url: `https://example.org/${value}`, alt: 'a' }),
    "an image's description": inline({ type: 'image', url: 'a.png', alt: value, title: value }),
    "a container's variant": { ...box('container', paragraph('a')), variant: value },
    'an attribute': { ...paragraph('a'), data: { attributes: { id: value, class: value, title: value } } },
  }
}
