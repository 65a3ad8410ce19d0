import { createPipeline } from '@markweft/core'
import { html } from '@markweft/html'
import { expect, test, vi } from 'vitest'
import { startBrowser, strictPolicy } from '../../../test/support/browser.mjs'
import { highlight } from './index'

const loaded = vi.hoisted(() => vi.fn())
vi.mock('./shiki', (original) => {
  loaded()
  return original()
})

test('Shiki is read only for an awaited render of code with a language', async () => {
  const pipeline = createPipeline({ extensions: [highlight()] })
  pipeline.render('```ini\na = 1\n```', html())
  await pipeline.renderAsync('`a`\n\n```\nb\n```\n\n```text\nc\n```', html())
  await vi.dynamicImportSettled()
  expect(loaded).not.toHaveBeenCalled()
  await pipeline.renderAsync('```ini\na = 1\n```', html())
  expect(loaded).toHaveBeenCalled()
})

test("under a strict policy, the viewer colours code for each scheme, within its toolbar's frame", async () => {
  const code = `
    import { createPipeline } from '@markweft/core'
    import { mount } from '@markweft/dom'
    import { highlight } from '@markweft/ext-highlight'
    mount(document.querySelector('#app'), { pipeline: createPipeline({ extensions: [highlight()] }) })
      .update('~~~json title="a.json" {1}\\n{ "a": 1 }\\n~~~')`
  const browser = await startBrowser()
  try {
    const { page, errors } = await browser.open(code, { csp: strictPolicy })
    const token = page.locator('figure pre mark span', { hasText: '1' })
    const color = () => token.evaluate((element) => getComputedStyle(element).color)
    expect(await color()).toBe('rgb(5, 80, 174)')
    await page.emulateMedia({ colorScheme: 'dark' })
    expect(await color()).toBe('rgb(121, 192, 255)')
    expect(await page.locator('figcaption:has(button)').textContent()).toContain('a.json')
    expect(errors).toEqual([])
  } finally {
    await browser.close()
  }
})
