import { createPipeline } from '@markweft/core'
import { parseHTML } from 'linkedom'
import { expect, test } from 'vitest'
import { dom } from './index'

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
