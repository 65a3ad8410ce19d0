import { fileURLToPath } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser } from '../../../test/support/browser.mjs'

const bundle = { resolveDir: fileURLToPath(new URL('.', import.meta.url)) }
const harness = `
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Markdown } from './markdown'

export const root = createRoot(document.querySelector('#app'))
export const show = (...all) => root.render(<StrictMode>{all.map((props, key) => <Markdown key={key} {...props} />)}</StrictMode>)`

let browser
beforeAll(async () => {
  browser = await startBrowser()
})
afterAll(() => browser?.close())

test('the example page follows its text area, and keeps untouched blocks', async () => {
  const { page, errors } = await browser.open("import './main'", { bundle })
  const heading = await page.waitForSelector('.markweft h1')
  await page.fill('textarea', '# Hello\n\nNew **words**')
  await page.waitForSelector('.markweft strong:text-is("words")')
  expect(await heading.evaluate((element) => element.isConnected)).toBe(true)
  expect(errors).toEqual([])
})

test('props stream text, end the stream, and switch one theme in place', async () => {
  const { page, errors } = await browser.open(harness, { bundle })
  await page.evaluate(() => show({ source: 'A **bo', streaming: true }))
  await page.waitForSelector('strong:text-is("bo")')
  await page.evaluate(() => show({ source: 'A **bold', streaming: true }))
  await page.waitForSelector('strong:text-is("bold")')
  await page.evaluate(() => show({ source: 'A **bold' }))
  await page.waitForSelector('p:text-is("A **bold")')

  await page.evaluate(() => show({ source: '# Same' }, { source: '# Same' }))
  const second = await page.waitForSelector('h1 >> nth=1')
  await page.evaluate(() => show({ source: '# Same' }, { source: '# Same', theme: 'ink-black' }))
  const headings = () => page.locator('h1').evaluateAll((all) => all.map((one) => getComputedStyle(one).textAlign))
  await expect.poll(headings, { timeout: 30_000 }).toEqual(['start', 'center'])
  expect(await second.evaluate((element) => element.isConnected)).toBe(true)
  expect(await page.locator('h1').evaluateAll((all) => new Set(all.map(({ id }) => id)).size)).toBe(2)

  const host = await page.waitForSelector('.markweft')
  await page.evaluate(() => root.unmount())
  expect(await host.evaluate((element) => element.childNodes.length)).toBe(0)
  expect(errors).toEqual([])
})
