import { expect, test } from 'vitest'
import { containers } from '.'
import { using } from './render.fixture'

const { show, plain, frames, pipeline } = using(containers())
const box = (name, body) => `<div class="container container-${name}">${body}</div>`

test.each([':::aside\na\n:::', '::: aside\n\na\n\n:::', ':::::aside\na\n::::::', ':::aside\na'])(
  '%j is a container',
  (source) => expect(show(source)).toBe(box('aside', '<p>a</p>')),
)

test.each([' Run `make` *now*', '[Run `make` *now*]', '[Run `make` *now*]{#a}', ' Run `make` *now* {.b}'])(
  'the title can be written %j',
  (title) => {
    const body = '<p class="title">Run <code>make</code> <em>now</em></p><p>a</p>'
    expect(show(`:::tip${title}\na\n:::`)).toBe(box('tip', body))
  },
)

test.each(['1. first', '# of items #', 'Hello {name}', ':::b c'])('the title %j is kept whole', (title) => {
  expect(show(`:::tip ${title}\n:::`)).toBe(box('tip', `<p class="title">${title}</p>`))
})

test('attributes are left for another extension', () => {
  const [named, bare] = pipeline.parse(':::tip {#a k="}"}\n:::\n::: {.b}\n:::').tree.children
  expect(named).toMatchObject({ variant: 'tip', data: { meta: '{#a k="}"}' }, children: [] })
  expect(bare).toMatchObject({ role: 'container', data: { meta: '{.b}' } })
})

test('containers nest, with fences of any length, and code does not close them', () => {
  const expected = box('a', `${box('b', '<pre><code>:::</code></pre>')}<p>c</p>`)
  expect(show(':::a\n:::b\n```\n:::\n```\n:::\nc\n:::')).toBe(expected)
  expect(show('::::a\n:::b\n```\n:::\n```\n:::\nc\n::::')).toBe(expected)
})

test('a container ends with the list item that holds it', () => {
  expect(show('- :::a\n  b\n- c')).toBe(`<ul><li>${box('a', '<p>b</p>')}</li><li>c</li></ul>`)
})

test.each([':::', '::::::::::\nText\n::::::::::', '::: News :::', ':::1 is the loopback', '::a\nb\n::', 'a :::b'])(
  '%j stays text',
  (source) => expect(show(source)).toBe(plain(source)),
)

test('`names` lets only those open', () => {
  const only = using(containers({ names: ['tip'] }))
  expect(only.show(':::tip\n:::tips\n:::\nb')).toBe(`${box('tip', '<p>:::tips</p>')}<p>b</p>`)
  expect(() => containers({ names: ['a|b'] })).toThrow('`names.0`: expected a word')
})

test('a streamed container with blank lines stays one element, and shows no fence', () => {
  const bodies = ['', '<p>a</p>', '<p>a</p><p>b</p>']
  expect(frames(':::note\n\na\n\nb\n\n:::\n')).toEqual(bodies.map((body) => box('note', body)))
})
