import { ansi } from '@markweft/ansi'
import { createPipeline } from '@markweft/core'
import { fastParser } from '@markweft/fast-parser'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { describe, expect, test } from 'vitest'
import { safeHtml } from './index'

const pipeline = createPipeline({ extensions: [safeHtml()] })
const web = (source, call?) => pipeline.render(source, html(), call).output.replaceAll('\n', '')
const plain = (source) => pipeline.render(source, text()).output
const terminal = (source) => pipeline.render(source, ansi({ width: 30, color: 'none' })).output

describe('on the web', () => {
  test.each([
    ['H<sub>2</sub>O<br>x<SUP>*n*</SUP>', '<p>H<sub>2</sub>O<br />x<sup><em>n</em></sup></p>'],
    [
      '<p align="center">\n  <a href="/a?b&amp;c&copy=1">\n    <img src=l.png width=90 alt="A &amp; B">\n  </a>\n</p>',
      '<p align="center"><a href="/a?b&amp;c&amp;copy=1"><img src="l.png" alt="A &amp; B" width="90" /></a></p>',
    ],
    ['<div align=CENTER>\n\n# A\n\nb\n\n</div>\n\nc', '<div align="center"><h1 id="a">A</h1><p>b</p></div><p>c</p>'],
    ['<div>\na\n</div\n\nb', '<div><p>a</p></div><p>b</p>'],
    ['<h2 align="center">One</h3>\n\n## One', '<h2 id="one" align="center">One</h2><h2 id="one-1">One</h2>'],
    [
      '<details open><summary>S</summary>\n\nb</details>\n\nc',
      '<details open=""><summary>S</summary><p>b</p></details><p>c</p>',
    ],
    [
      '<details>\n<summary>\n\n**S**\n\n</summary>\n</details>',
      '<details><summary><strong>S</strong></summary></details>',
    ],
    ['<ol start=3><li>a<li>b<ul><li>c</ul></ol>', '<ol start="3"><li>a</li><li>b<ul><li>c</li></ul></li></ol>'],
    ['<li>a</li>\n\nb', '<ul><li>a</li></ul><p>b</p>'],
    ['<dl><dt>a<dd>b</dl>', '<dl><dt>a</dt><dd>b</dd></dl>'],
    ['<a href="/x">\n\n# A\n\nb\n\n</a>', '<h1 id="a"><a href="/x">A</a></h1><p><a href="/x">b</a></p>'],
    ['a <b>b <i>c</b> d</i>\n\ne', '<p>a <strong>b <em>c</em></strong> d</p><p>e</p>'],
    ['<code>a &lt; <a href=/t>T</a></code>', '<p><code>a &lt; </code><a href="/t"><code>T</code></a></p>'],
    ['<pre lang="sh">\n a  <b>b</b>\n</pre>', '<pre><code class="language-sh"> a  b</code></pre>'],
    ['> <div>\n>\n> a\n\nb\n\n</div>', '<blockquote><div><p>a</p></div></blockquote><p>b</p>'],
    ['<!-- a\n\nb -->\n\nc <!-- d -->', '<p>c</p>'],
    ['<ruby>漢<rp>(</rp><rt>kan</ruby>', '<p><ruby>漢<rt>kan</rt></ruby></p>'],
    [
      '<picture>\n<source media="(prefers-color-scheme: dark)" srcset="d.png 2x">\n<img src="l.png">\n</picture>',
      '<p><picture><source srcset="d.png 2x" media="(prefers-color-scheme: dark)" /><img src="l.png" alt="" /></picture></p>',
    ],
    [
      '<table><tr><td colspan=2>a<tr><td>\n\n- b\n\n<td>c</table>',
      '<table><tbody><tr><td colspan="2">a</td></tr><tr><td><ul><li>b</li></ul></td><td>c</td></tr></tbody></table>',
    ],
    [
      '| a |\n| -: |\n| <ul><li>b</ul> |',
      '<table><thead><tr><th align="right">a</th></tr></thead><tbody><tr><td align="right"><ul><li>b</li></ul></td></tr></tbody></table>',
    ],
  ])('%j', (source, expected) => expect(web(source)).toBe(expected))

  test('a regular table is a GFM table, with the positions of its source', () => {
    const [table] = pipeline.parse('<table>\n<tr><th>a</th></tr>\n<tr><td>b</td></tr>\n</table>').tree.children
    expect(table.type).toBe('table')
    expect(table.children[1].position).toEqual({
      start: { line: 3, column: 1, offset: 28 },
      end: { line: 3, column: 20, offset: 47 },
    })
  })
})

describe('in the terminal and in text', () => {
  test('a summary stands above its text, and no tag shows', () => {
    const source = '<details>\n<summary>Hours</summary>\n\nNine to five.\n\n</details>'
    expect(terminal(source).trimEnd().split('\n')).toEqual(['▾ Hours', '  Nine to five.'])
    expect(plain(source)).toBe('Hours\n\nNine to five.')
    expect(terminal(source.replaceAll('\n', '\r\n'))).toBe(terminal(source))
  })

  test('cells keep their columns around spans', () => {
    expect(plain('<table><tr><td rowspan=2>a<td colspan=2>b<tr><td>c<td>d</table>')).toBe('a\tb\t\n\tc\td')
  })

  test('cells with lines of code are stacked', () => {
    expect(plain('<table><tr><td>\n\n```\na\n b\n```\n\n<td>c</table>')).toBe('a\n b\n\nc')
  })

  test('padding and anchors take no lines', () => {
    const padded = '<h1><br><br>A<br></h1>\n<br>\n\n<a name="b"></a>\n\nB'
    expect(terminal(padded)).toBe(terminal('# A\n\nB'))
    expect(plain(padded)).toBe('A\n\nB')
  })
})

describe("a stranger's text", () => {
  test.each([
    ['<script>a("<b>")</script>', '<p>&lt;script&gt;a(&quot;&lt;b&gt;&quot;)&lt;/script&gt;</p>'],
    ['a List<T> b', '<p>a List&lt;T&gt; b</p>'],
    ['<img src=x onerror=a() style="b" class=c name=cookie>', '<p><img src="x" alt="" /></p>'],
    ['<a href=" jav&#x61;\tscript:a()">b</a>', '<p><a>b</a></p>'],
    [
      '<picture><source srcset="javascript:a"><img src=b></picture>',
      '<p><picture><source /><img src="b" alt="" /></picture></p>',
    ],
    ['<p id="__DATA__" constructor=a __proto__=b>c</p>', '<p>c</p>'],
    ['<p id="user-content-fn-1">c</p>', '<p>c</p>'],
  ])('%j', (source, expected) => {
    expect(pipeline.render(source, html({ rawHtml: 'allow' })).output.trim()).toBe(expected)
  })

  test('a name becomes an id, with the prefix', () => {
    expect(web('<a name="Top">[up](#Top)', { idPrefix: 'p-' })).toBe(
      '<p><span id="p-Top"></span><a href="#p-Top">up</a></p>',
    )
  })

  test('a depth bomb shows as text, with one diagnostic', () => {
    const { output, diagnostics } = pipeline.render(`${'<div>'.repeat(5000)}a`, html())
    expect(output.match(/<div>/g)).toHaveLength(32)
    expect(diagnostics.map(({ code }) => code)).toEqual(['html-too-deep'])
  })

  test.each([
    ['spans', `<table>${`<tr>${'<td colspan=999 rowspan=999>a'.repeat(40)}`.repeat(40)}`],
    ['ragged rows', `<table><tr>${'<td>a'.repeat(3000)}${'<tr><td>b'.repeat(3000)}`],
    ['a long link around many blocks', `<a href="${'x'.repeat(20_000)}">\n\n${'a\n\n'.repeat(5000)}`],
    ['lists and tables within each other', '<ul><li><table><td>'.repeat(2000)],
  ])('the output stays in proportion for %s', (_, source) => {
    const fast = createPipeline({ extensions: [safeHtml()], parser: fastParser() })
    for (const backend of [html(), text()]) {
      expect(fast.render(source, backend).output.length).toBeLessThan(source.length * 5)
    }
  })
})

describe('options', () => {
  const render = (options, source) => createPipeline({ extensions: [safeHtml(options)] }).render(source, text()).output

  test('tags can be excluded, and dropped', () => {
    expect(render({ exclude: ['b'] }, '<b>a</b> <i>b</i>')).toBe('<b>a</b> b')
    expect(render({ rawHtml: 'drop' }, '<style>p{}</style>\n\n<font>a</font>')).toBe('a')
  })

  test('a bad option is named', () => {
    expect(() => safeHtml({ exclude: ['script'] })).toThrow(/safe-html.*`exclude.0`/)
  })
})

test('blocks from another file pair their tags among themselves', () => {
  const mark = (tree) => void Object.assign(tree.children[0], { data: { file: 'part.md' } })
  const marked = createPipeline({ extensions: [{ name: 'mark', transforms: [mark] }, safeHtml()] })
  const { children } = marked.parse('<div>a\n\nb').tree
  expect(children.map((node) => [node.type, node.data?.file])).toEqual([
    ['blockContainer', 'part.md'],
    ['paragraph', undefined],
  ])
})

describe('in a stream', () => {
  function frames(source) {
    const live = pipeline.live()
    const renderer = live.renderer(html())
    return [...source].map((character) => live.append(character) && renderer.render().output)
  }

  test('details with blank lines stays one element', () => {
    const seen = frames('<details>\n<summary>Hours</summary>\n\nNine.\n\nFive.\n\n</details>').filter(Boolean)
    for (const frame of seen) expect(frame).toMatch(/^<details>(?:(?!details>).)*<\/details>\n$/s)
    expect(seen.at(-1)).toContain('Five.')
  })

  test.each([
    '<p align="center">\n  <img\n    src="a.png"\n    alt="b">\n  R&amp;D\n</p>\n',
    'Press <kbd>A</kbd><kbd>B</kbd> <!-- a note --> for H<sub>2</sub>O.<br>Done',
  ])('no frame shows markup of %j', (source) => {
    for (const frame of frames(source)) expect(frame).not.toMatch(/&lt;|&amp;a/)
  })

  test('a comparison is not taken for a tag', () => {
    expect(frames('if a<b then').at(-1)).toBe('<p>if a&lt;b then</p>\n')
  })
})

test('an edit beside a closed element leaves it alone', () => {
  const live = pipeline.live()
  const source = '<div>\n\na\n\n</div>\n\nb\n\nc'
  const renderer = live.renderer(html())
  live.update(source)
  renderer.render()
  live.update(`${source}d`)
  expect(renderer.render().rendered).toHaveLength(1)
})

test('tags count towards the limit on nodes, even where they would come to none', () => {
  const limited = createPipeline({ extensions: [safeHtml()], limits: { nodes: 400 } })
  expect(limited.render(`a\n\n${'</div>\n'.repeat(100)}`, text()).output).toBe('a')
  expect(() => limited.parse(`a\n\n${'</div>\n'.repeat(101)}`)).toThrow(/line 3, .* the nodes limit/)
})
