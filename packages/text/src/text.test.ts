import { createPipeline } from '@markweft/core'
import { expect, test } from 'vitest'
import { text } from './index'

const render = (source, options) => createPipeline().render(source, text(options)).output

test.each([
  ['blocks stay apart', '# Menu\n\nServed daily\n\n- soup\n- bread', 'Menu\n\nServed daily\n\n- soup\n- bread'],
  ['nothing is escaped', '*R&D* owns shelf [4] and file_name.', 'R&D owns shelf [4] and file_name.'],
  ['code is verbatim', '```\nif (n < 3 && m > 1)\n\n\t*a*\n```', 'if (n < 3 && m > 1)\n\n\t*a*'],
  ['lists keep numbers, and hang', '9. a\n   b\n9. c\n   - d', '9. a\n   b\n10. c\n    - d'],
  ['loose lists keep their gaps', '- a\n\n  b\n- c\n-', '- a\n\n  b\n\n- c\n\n-'],
  ['tasks keep their state', '- [x] a\n- [ ] b', '- [x] a\n- [ ] b'],
  ['tables are tab-separated, with equal rows', 'a|b\n-|-\nc&#9;d\n|e|f|g', 'a\tb\nc d\t\ne\tf'],
  ['images give their alt text', '![a *cat*](c.png) ![b][]\n\n[b]: /b', 'a cat b'],
  ['notes come at the end', 'a[^x]\n\n[^x]: b\n\n    c\n\nd', 'a[1]\n\nd\n\n[1] b\n\n    c'],
  ['line endings are line feeds', 'a\r\nb  \r\nc\r\n\r\n- d\r\n\r\n  e', 'a\nb\nc\n\n- d\n\n  e'],
  ['raw HTML stays as it was written', 'a <b> c', 'a <b> c'],
])('%s', (_, source, expected) => {
  expect(render(source)).toBe(expected)
})

test('an option appends the addresses that a label does not already show', () => {
  expect(render('[a](https://a.org) www.b.org <c@d.org> [e](#e)', { linkAddresses: true })).toBe(
    'a (https://a.org) www.b.org c@d.org e',
  )
})

test('raw HTML can be dropped', () => {
  expect(render('<!-- a -->\n\nb<i>c', { rawHtml: 'drop' })).toBe('bc')
})

test('a raised number keeps a caret, and raised letters need none', () => {
  const pipeline = createPipeline()
  const document = pipeline.parse('2*10* 1*st*')
  for (const node of document.tree.children[0].children)
    if (node.children) Object.assign(node, { type: 'inlineContainer', role: 'sup' })
  expect(pipeline.render(document, text()).output).toBe('2^10 1st')
})
