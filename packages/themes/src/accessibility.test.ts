import { readFileSync } from 'node:fs'
import axe from 'axe-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { startBrowser } from '../../../test/support/browser.mjs'
import { themeNames } from '.'

const tour = readFileSync(new URL('../../../examples/tour.md', import.meta.url), 'utf8')
/** Text on every ground that the tour leaves out. */
const mixed = `
# A [link](/a) and \`code\`

## A [link](/a), [\`code\`](/a) and ==a mark==

### Three

#### Four

##### Five

###### Six

| [Link](/a) | \`code\` and <kbd>key</kbd> |
| - | - |
| [one](/a) | ==a [link](/a)== |
| [two](/a) | $x^2$ |

> A [link](/a), $x^2$ and \`code\`
> > and a quote within
${['NOTE', 'IMPORTANT', 'CAUTION'].map((kind) => `\n> [!${kind}]\n> A [link](/a)\n> > and a quote\n`).join('')}
\`\`\`js {1}
const half = (n) => \`\${n / 2}\` // marked
\`\`\`
`

// The viewer's markup is the HTML back-end's plus its controls, and both stand on the page.
const code = `
import { createPipeline } from '@markweft/core'
import { mount } from '@markweft/dom'
import { html } from '@markweft/html'
import { standard } from 'markweft'
export { applyAppearance } from '@markweft/themes'

export async function show(tour, mixed) {
  const pipeline = createPipeline({ extensions: standard() })
  await mount(document.querySelector('#viewer'), { pipeline, source: tour }).idle()
  document.querySelector('#html').innerHTML = (await pipeline.renderAsync(mixed, html(), { idPrefix: 'html-' })).output
  document.querySelector('details').open = true
}`

let browser
let page
beforeAll(async () => {
  browser = await startBrowser()
  const body = '<main><div id="viewer"></div><div id="html" class="markweft"></div></main>'
  page = (await browser.open(code, { body })).page
  await page.evaluate((sources) => show(...sources), [tour, mixed])
  await page.evaluate(axe.source)
})
afterAll(() => browser?.close())

async function audit(appearance) {
  return page.evaluate(async (appearance) => {
    applyAppearance(document.documentElement, appearance)
    const { violations, incomplete } = await window.axe.run({ resultTypes: ['violations', 'incomplete'] })
    const list = (results) =>
      results.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
    // Text whose ground axe cannot work out would otherwise pass unchecked.
    const hidden = list(incomplete).filter((line) => line.includes('background color could not be determined'))
    return [...list(violations), ...hidden]
  }, appearance)
}

test('the page under test has highlighting, a marked line and maths', async () => {
  for (const selector of ['pre span[style*="light-dark"]', '.markweft-line', 'math']) {
    for (const root of ['#viewer', '#html'])
      expect(await page.locator(`${root} ${selector}`).count(), selector).toBeGreaterThan(0)
  }
})

test('the audit notices a weak colour', async () => {
  const weak = await page.addStyleTag({ content: '.markweft { --markweft-muted: #aaa }' })
  const faults = await audit({ theme: 'basic', scheme: 'light' })
  await weak.evaluate((element) => element.remove())
  expect(faults.join()).toContain('color-contrast')
})

describe.each(['light', 'dark'])('in the %s scheme', (scheme) => {
  test.each(themeNames)('axe finds no violation on the tour in %s', async (theme) => {
    expect(await audit({ theme, scheme })).toEqual([])
  })
})
