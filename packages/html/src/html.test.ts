import { createPipeline, view } from '@markweft/core'
import { describe, expect, test } from 'vitest'
import { commonmarkExamples, specOptions } from '../../../test/support/spec.mjs'
import { html } from './index'

const pipeline = createPipeline()
const render = (source, options, call) => pipeline.render(source, html(options), call).output
const withElement = (...args) => {
  const views = [view({ type: 'paragraph', backend: 'web', render: (_, { tools }) => tools.element(...args) })]
  return pipeline.render('x', html(), { views, idPrefix: 'p-' })
}

test('all 652 CommonMark examples match byte for byte', () => {
  const commonmark = createPipeline({ gfm: false })
  expect(commonmarkExamples).toHaveLength(652)
  for (const example of commonmarkExamples) {
    expect(commonmark.render(example.markdown, html(specOptions)).output, `example ${example.number}`).toBe(
      example.html,
    )
  }
})

describe('GFM', () => {
  test('a table is aligned, and its rows are padded or cut to the header', () => {
    expect(render('a|b\n:-|-:\nc\nd|e|f').replaceAll('\n', '')).toBe(
      '<table><thead><tr><th align="left">a</th><th align="right">b</th></tr></thead><tbody>' +
        '<tr><td align="left">c</td><td align="right"></td></tr><tr><td align="left">d</td><td align="right">e</td></tr></tbody></table>',
    )
  })

  test("a task list has GitHub's classes, and boxes with the names that it is given", () => {
    expect(render('- [x] a\n- b', { labels: { taskDone: 'Done' } })).toBe(
      '<ul class="contains-task-list">\n<li class="task-list-item"><input type="checkbox" checked="" disabled="" aria-label="Done" /> a</li>\n<li>b</li>\n</ul>\n',
    )
  })

  test("footnotes have GitHub's markup, with a way back to each reference", () => {
    const reference = (id) =>
      `<sup><a href="#user-content-fn-n" id="user-content-fnref-${id}" data-footnote-ref="" aria-describedby="footnote-label">1</a></sup>`
    const back = (id, name, content) =>
      `<a href="#user-content-fnref-${id}" data-footnote-backref="" aria-label="Back to reference ${name}" class="data-footnote-backref">${content}</a>`
    expect(render('[^n]: note\n\na[^n][^n]')).toBe(
      `<p>a${reference('n')}${reference('n-2')}</p>\n` +
        '<section data-footnotes="" class="footnotes"><h2 id="footnote-label" class="sr-only">Footnotes</h2>\n<ol>\n' +
        `<li id="user-content-fn-n">\n<p>note ${back('n', '1', '↩')} ${back('n-2', '1-2', '↩<sup>2</sup>')}</p>\n</li>\n</ol>\n</section>\n`,
    )
  })
})

test('with two prefixes no id is shared, and every reference points into its own output', () => {
  const source = '# Née\n\n[up](#née) a[^ü]\n\n[^ü]: b'
  const all = (markup, pattern) => Array.from(markup.matchAll(pattern), (match) => decodeURIComponent(match[1]))
  const [one, two] = ['a-', 'b-'].map((idPrefix) => render(source, undefined, { idPrefix }))
  const ids = all(one, / id="([^"]*)"/g)
  expect(ids).toHaveLength(4)
  expect(ids.filter((id) => all(two, / id="([^"]*)"/g).includes(id))).toEqual([])
  expect(all(one, /(?:href="#|describedby=")([^"]*)"/g).sort()).toEqual(ids.sort())
})

describe('by default', () => {
  test('raw HTML shows as text, and can be dropped', () => {
    const source = '<script>a</script>\n\nb <img onerror="c">'
    expect(render(source)).toBe('<p>&lt;script&gt;a&lt;/script&gt;</p>\n<p>b &lt;img onerror=&quot;c&quot;&gt;</p>\n')
    expect(render(source, { rawHtml: 'drop' })).toBe('<p>b </p>\n')
  })

  test.each([
    'javascript:a',
    'JaVaScRiPt:a',
    'java&#9;script:a',
    '&#32;javascript:a',
    'vbscript:a',
    'data:text/html,a',
    'file:///a',
  ])('the address %s is left out, and reported', (url) => {
    const { output, diagnostics } = pipeline.render(`[a](${url}) ![b](${url})`, html())
    expect(output).toBe('<p><a>a</a> <img alt="b" /></p>\n')
    expect(diagnostics.map(({ code }) => code)).toEqual(['unsafe-url', 'unsafe-url'])
  })

  test('image data is allowed for an image, and not for a link', () => {
    expect(render('[![](data:image/png;base64,AA)](data:image/svg+xml,a)')).toBe(
      '<p><a><img src="data:image/png;base64,AA" alt="" /></a></p>\n',
    )
  })

  test('a language or a title cannot leave its attribute', () => {
    expect(render('```"><b\n```\n[a](b \'"<\')')).toBe(
      '<pre><code class="language-&quot;&gt;&lt;b"></code></pre>\n<p><a href="b" title="&quot;&lt;">a</a></p>\n',
    )
  })

  test("a document's attributes pass an allow-list", () => {
    const document = pipeline.parse('[a](/b)')
    const attributes = { onclick: 'x', STYLE: 'x', href: '/c', 'a"b': 'x', class: 'c', target: '_top', size: '3' }
    document.tree.children[0].children[0].data = { attributes }
    expect(pipeline.render(document, html()).output).toBe(
      '<p><a href="/b" class="c" target="_top" data-size="3" rel="noopener noreferrer">a</a></p>\n',
    )
  })
})

describe("a view's elements", () => {
  test('take strings as text, and pass the same policies', () => {
    const attributes = {
      id: 'a',
      HREF: 'javascript:x',
      srcset: 'a.png 1x, javascript:x 2x,b.png',
      hidden: true,
      title: null,
    }
    expect(withElement('div', attributes, ['<', null]).output).toBe(
      '<div id="p-a" srcset="a.png 1x, b.png" hidden="">&lt;</div>\n',
    )
  })

  test.each([['a b'], ['a', { onclick: 'x' }], ['a', { 'a="b': 'x' }]])('are refused for %j %j', (...args) => {
    expect(withElement(...args)).toMatchObject({ output: '<p>x</p>\n', diagnostics: [{ code: 'view-failed' }] })
  })
})

test('a role becomes a tag where there is one, and a class where not', () => {
  const document = pipeline.parse('')
  const words = [{ type: 'inlineContainer', role: 'kbd', children: [{ type: 'text', value: 'a' }] }]
  const box = (role, children, variant) => ({ type: 'blockContainer', role, variant, children })
  document.tree.children = [box('details', [box('summary', words), box('alert', words, 'tip')])]
  expect(pipeline.render(document, html()).output.replaceAll('\n', '')).toBe(
    '<details><summary><kbd>a</kbd></summary><div class="markweft-alert markweft-alert-tip" role="note"><p><kbd>a</kbd></p></div></details>',
  )
})

test('a bad option is refused by name', () => {
  expect(() => html({ rawHtml: true })).toThrow('html back-end: `rawHtml`: expected "escape" or "drop" or "allow"')
})
