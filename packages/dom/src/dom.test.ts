import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser, strictPolicy } from '../../../test/support/browser.mjs'
import { readmes } from '../../../test/support/readmes.mjs'
import { commonmarkExamples } from '../../../test/support/spec.mjs'

const code = `
export * from '@markweft/core'
export { dom } from '@markweft/dom'
export { html } from '@markweft/html'
import { createPipeline } from '@markweft/core'
import { dom } from '@markweft/dom'
import { fastParser } from '@markweft/fast-parser'
import { html } from '@markweft/html'

export function differences(sources, options, views) {
  const pipeline = createPipeline({ strict: true, parser: fastParser() })
  const inert = document.implementation.createHTMLDocument()
  return sources.flatMap((source) => {
    const parsed = pipeline.parse(source)
    const [made, read] = [inert.createElement('div'), inert.createElement('div')]
    made.append(pipeline.render(parsed, dom({ ...options, document: inert }), { views }).output)
    read.innerHTML = pipeline.render(parsed, html(options), { views }).output
    return made.isEqualNode(read) ? [] : [{ source: source.slice(0, 200), dom: made.innerHTML, html: read.innerHTML }]
  })
}`

let browser
let page
beforeAll(async () => {
  browser = await startBrowser()
  page = (await browser.open(code)).page
})
afterAll(() => browser?.close())

const examples = commonmarkExamples.map((example) => example.markdown)
const gfm = ['| a | b |\n|:-|-:|\n| 1 |', '- [x] a\n- [ ] ~~b~~ www.example.org', 'a[^1] b[^1]\n\n[^1]: c\n\n    d']
const compare = (sources, options = {}) => page.evaluate((input) => differences(...input), [sources, options])

test.each(['escape', 'drop', 'allow'])(
  'equals the parsed HTML of the spec examples with rawHtml %s',
  async (rawHtml) => {
    expect(await compare([...examples, ...gfm], { rawHtml })).toEqual([])
  },
)

test('reads carriage returns as a parser does', async () => {
  const sources = ['\r\n', '\r'].flatMap((ending) => examples.map((source) => source.replaceAll('\n', ending)))
  expect(await compare([...sources, 'a&#13;\nb', '[a](b "c&#13;d")'])).toEqual([])
})

test('renders every installed README as the HTML back-end does', async () => {
  expect(await compare(readmes().map(({ source }) => source))).toEqual([])
})

test('pairs raw tags across nodes', async () => {
  const sources = [
    '<details>\n<summary>a</summary>\n\n*b*\n\n</details>\n\nc',
    'a <b>b\n\nc</b> d',
    '<table><tr><td>\n\n- a <kbd>b</kbd>\n\n</td></tr></table>',
    'a <textarea>*b*</textarea> *c*',
    '> <div>\n\na',
  ]
  expect(await compare(sources, { rawHtml: 'allow' })).toEqual([])
})

test('keeps a newline at the start of a pre', async () => {
  const texts = await page.evaluate(() => {
    const views = [
      view({ type: 'code', backend: 'web', render: (node, { tools }) => tools.element('pre', null, node.value) }),
    ]
    const render = (source) => createPipeline().render(source, dom({ rawHtml: 'allow' }), { views }).output
    return ['```\n\na\n```', '<div>\n\n```\n\na\n```'].map((source) => render(source).querySelector('pre').textContent)
  })
  expect(texts).toEqual(['\na', '\na'])
})

test('makes SVG and MathML in their namespaces, and styles them under a strict policy', async () => {
  const strict = await browser.open(code, { csp: strictPolicy })
  const result = await strict.page.evaluate(() => {
    const render = (_, { tools: { element } }) => [
      element('svg', { viewBox: '0 0 1 1' }, element('use', { 'xlink:href': '#a' }, null, 'svg'), 'svg'),
      element('math', { style: 'color:#00f' }, element('mi', null, 'x', 'mathml'), 'mathml'),
      element('video', { muted: true }),
    ]
    app.append(
      createPipeline().render('---', dom(), { views: [view({ type: 'thematicBreak', backend: 'web', render })] })
        .output,
    )
    const [svg, math, video] = app.children
    return [
      svg.viewBox.baseVal.width,
      svg.firstChild.href.baseVal,
      math instanceof MathMLElement,
      getComputedStyle(math).color,
      video.muted,
    ]
  })
  expect(result).toEqual([1, '#a', true, 'rgb(0, 0, 255)', true])
  await expect(strict.page.evaluate(() => createPipeline().render('<hr>', dom({ rawHtml: 'allow' })))).rejects.toThrow(
    'The page refused raw HTML',
  )
})

test('keeps assets until the result is released', async () => {
  const counts = await page.evaluate(async () => {
    let released = 0
    const loader = async (_, { onRelease }) => onRelease(() => released++)
    const views = [assetRenderer({ type: 'image', loader, render: ({ status }) => status })]
    const result = await createPipeline().renderAsync('![](a)', dom(), { views })
    const before = released
    result.release()
    return [result.output.textContent, before, released]
  })
  expect(counts).toEqual(['ready\n', 0, 1])
})

test("a view's own elements keep their listeners among raw tags, and can hold rendered content", async () => {
  const seen = await page.evaluate(() => {
    let clicks = 0
    const render = (node, context) => {
      const button = context.tools.document.createElement('button')
      button.addEventListener('click', () => clicks++)
      button.append(context.tools.fragment(context.phrasing(node)))
      return button
    }
    const views = [view({ type: 'heading', backend: 'dom', render })]
    const { output } = createPipeline().render('<div>\n\n# a <b>*c*</b>\n\n</div>', dom({ rawHtml: 'allow' }), {
      views,
    })
    output.querySelector('button').click()
    return [output.firstChild.outerHTML, clicks]
  })
  expect(seen).toEqual(['<div>\n<button>a <b><em>c</em></b></button>\n</div>', 1])
})
