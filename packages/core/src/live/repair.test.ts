import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { expect, test } from 'vitest'
import { createPipeline } from '../index'

const mark = {
  kind: 'delimiter',
  marker: '==',
  node: (children) => ({ type: 'inlineContainer', role: 'mark', children }),
}
const pipeline = createPipeline({ extensions: [{ name: 'mark', syntax: [mark] }] })

/** The output after each character. */
function frames(source, backend = html({ headingIds: false }), using = pipeline) {
  const live = using.live()
  const renderer = live.renderer(backend)
  return source.split('').map((character) => live.append(character) && renderer.render().output)
}

test.each([
  ['a **bo', '<p>a <strong>bo</strong></p>'],
  ['a **bo *th ', '<p>a <strong>bo <em>th</em></strong></p>'],
  ['***a* b', '<p><strong><em>a</em> b</strong></p>'],
  ['**a*', '<p><strong>a</strong></p>'],
  ['a ~~b ==c', '<p>a <del>b <mark>c</mark></del></p>'],
  ['> - _a\n> b', '<blockquote><ul><li><em>ab</em></li></ul></blockquote>'],
  ['# a `b *', '<h1>a <code>b *</code></h1>'],
  ['**a `b', '<p><strong>a <code>b</code></strong></p>'],
  ['a *', '<p>a</p>'],
  ['2*3 and a_b and x * y and items[0', '<p>2*3 and a_b and x * y and items[0</p>'],
  ['Open the [tide chart](https://example.org/ti', '<p>Open the tide chart</p>'],
  ['Open the [**tide', '<p>Open the <strong>tide</strong></p>'],
  ['See [a](/b "ti', '<p>See a</p>'],
  ['See [a](/b) *c', '<p>See <a href="/b">a</a> <em>c</em></p>'],
  ['Look ![a cat](https://exa', '<p>Look</p>'],
  ['Go to https://example.org/ti', '<p>Go to</p>'],
  ['a <i title="_b [c"> *d', '<p>a &lt;i title=&quot;_b [c&quot;&gt; <em>d</em></p>'],
  ['Range [0, 1) is', '<p>Range [0, 1) is</p>'],
  ['See [1]', '<p>See</p>'],
  ['Go https:/', '<p>Go</p>'],
  ['<div>a</di', '<p>&lt;div&gt;a</p>'],
  ['Tea &am', '<p>Tea</p>'],
  ['```py\nx\n``', '<pre><code class="language-py">x</code></pre>'],
  ['```py\n**a', '<pre><code class="language-py">**a</code></pre>'],
  ['*open\n\n', '<p>*open</p>'],
  ['[a]\n\n[a]: /par', '<p>[a]</p>'],
])('%j shows as %j', (source, expected) => {
  expect(frames(source).at(-1).replaceAll('\n', '')).toBe(expected)
})

test('a list marker never makes a heading of the line above', () => {
  expect(frames('Bring these:\n- rope\n- torch').filter((frame) => /<h\d|-/.test(frame))).toEqual([])
})

test('no frame shows a marker that is not in the source', () => {
  const source = 'Use `a ** b`.\n\n```py\nx = o.__secret\n```'
  for (const frame of frames(source, text()))
    expect('Use a ** b.\n\nx = o.__secret'.startsWith(frame), frame).toBe(true)
})

test('the text of ordinary prose only ever grows', () => {
  const source =
    '# A *title*\n\nSome **bold _and_ more**, `code`, [a link](/x "t") and ~~this~~.\n\n1. one\n2. two\n   - [x] deep\n\n> said\n\n---\n\nend'
  const all = frames(source, text())
  for (const frame of all) expect(all.at(-1).startsWith(frame), frame).toBe(true)
})

test('finished paragraphs are never repaired or cut', () => {
  const source = 'if a<b then\n\nuse *args here\n\nDone.'
  const all = frames(source, text())
  for (const frame of all.slice(10)) expect(frame).toMatch(/^if a<b then/)
  for (const frame of all.slice(source.indexOf('Done') - 1)) expect(frame).toContain('use *args here')
})

test('a table shows whole rows only, and never its bars', () => {
  const seen = new Set(frames('Intro\n\n| a | b |\n|---|:-:|\n| 1 | **2** |\n| 3', text()).slice(4))
  expect([...seen]).toEqual(['Intro', 'Intro\n\na\tb', 'Intro\n\na\tb\n1\t2'])
})

test('an earlier paragraph gains its note and its link when they arrive', () => {
  const all = frames('Tea.[^t] See [map].\n\nMore.\n\n[^t]: By sea.\n\n[map]: /m\n')
  expect(all[25]).toContain('Tea.[^t] See [map].')
  expect(all.at(-1)).toMatch(/^<p>Tea\.<sup>.*<\/sup> See <a href="\/m">map<\/a>/)
})

test('an extension repairs its own syntax', () => {
  const repair = (tail) => tail.replace(/\{\{[^}]*\}?$/, '')
  expect(frames('a {{na', text(), createPipeline({ extensions: [{ name: 'braces', repair }] })).at(-1)).toBe('a')
})

test('a match that could still grow is held back, so that nothing is looked up by half its name', () => {
  const rule = { kind: 'inline', trigger: '#', pattern: /#(\d+)/, node: ([, value]) => ({ type: 'inlineCode', value }) }
  const seen = frames('a #123.', text(), createPipeline({ extensions: [{ name: 'ticket', syntax: [rule] }] }))
  expect(seen.slice(3)).toEqual(['a', 'a', 'a', 'a 123.'])
})

test('the source is never repaired, and nothing is after the end', () => {
  const live = pipeline.live()
  live.append('a **b')
  expect(live.source).toBe('a **b')
  live.end()
  expect(live.document).toEqual(pipeline.parse('a **b'))
})
