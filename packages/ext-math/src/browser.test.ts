import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser, strictPolicy } from '../../../test/support/browser.mjs'

const code = `
import { createPipeline } from '@markweft/core'
import { dom } from '@markweft/dom'
import { math } from '@markweft/ext-math'
import { katex } from '@markweft/ext-math/katex'

const lazy = createPipeline({ extensions: [math()] })
const eager = createPipeline({ extensions: [math({ katex })] })
export async function show(source, how) {
  const { output } = how === 'wait' ? await lazy.renderAsync(source, dom()) : (how === 'eager' ? eager : lazy).render(source, dom())
  const app = document.querySelector('#app')
  app.style.color = 'rgb(1, 2, 3)'
  app.replaceChildren(output)
  const root = app.querySelector('math')
  if (!root) return app.textContent.trim()
  const [above, below] = [...root.querySelectorAll('mfrac > *')].map((part) => part.getBoundingClientRect())
  return {
    stacked: above.bottom <= below.top,
    color: getComputedStyle(root).color,
    boxed: getComputedStyle(root.querySelector('[style]')).borderTopStyle,
  }
}`

let browser
beforeAll(async () => {
  browser = await startBrowser()
})
afterAll(() => browser.close())

test('under a strict policy, a browser typesets at once with KaTeX handed in, and else when awaited', async () => {
  const { page, errors } = await browser.open(code, { csp: strictPolicy })
  const source = '$\\frac{a}{b} \\boxed{\\ce{H2O}}$'
  const show = (how) => page.evaluate(([source, how]) => globalThis.show(source, how), [source, how])
  const typeset = { stacked: true, color: 'rgb(1, 2, 3)', boxed: 'solid' }
  expect(await show('eager')).toEqual(typeset)
  expect(await show('lazy')).toBe(source)
  expect(await show('wait')).toEqual(typeset)
  expect(await show('lazy')).toBe(source)
  expect(errors).toEqual([])
})
