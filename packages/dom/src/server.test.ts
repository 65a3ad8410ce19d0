import { createPipeline } from '@markweft/core'
import { parseHTML } from 'linkedom'
import { expect, test } from 'vitest'
import { dom, mount } from './index'

test('imports where there is no page, and says what it needs there', () => {
  expect(() => dom()).toThrow('Outside a page, pass one: dom({ document })')
})

test('renders on a DOM library', () => {
  const { document } = parseHTML('<!doctype html><html><body></body></html>')
  document.body.append(createPipeline().render('# A\n\n*b* <i>', dom({ document })).output)
  expect(document.body.innerHTML).toBe('<h1 id="a">A</h1>\n<p><em>b</em> &lt;i&gt;</p>\n')
})

test('names a bad option', () => {
  const { document } = parseHTML('<html></html>')
  expect(() => dom({ document, rawHtml: 'yes' })).toThrow(/dom back-end: `rawHtml`/)
})

test("a viewer runs on a DOM library, as in an application's unit tests", async () => {
  const { document } = parseHTML('<!doctype html><html><body><div></div></body></html>')
  const viewer = mount(document.querySelector('div'), { source: '# A' })
  viewer.update('# B\n\n- [x] c')
  await new Promise((resolve) => viewer.on('render', resolve))
  expect([document.querySelector('h1').textContent, viewer.findByLine(3).localName]).toEqual(['B', 'li'])
  viewer.destroy()
})
