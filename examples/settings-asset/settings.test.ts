import { ansi } from '@markweft/ansi'
import { createContext, createPipeline } from '@markweft/core'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { expect, test } from 'vitest'
import { startBrowser } from '../../test/support/browser.mjs'
import { unity } from '../unity-backend/unity'
import { SettingsStore, settings } from './settings'

const pipeline = createPipeline({ extensions: [settings] })
const context = createContext().with(SettingsStore, async (key) => {
  if (key !== 'audio') throw new Error('no such key')
  return { volume: 7 }
})

test.each([
  ['html', html(), /^<table>[\s\S]*<td>volume<\/td>\n<td>7<\/td>/],
  ['ansi', ansi({ color: 'none' }), /│ volume +│ 7 +│/],
  ['text', text(), /^Setting\tValue\nvolume\t7$/],
  ['unity', unity(), /<pos=0%>volume <pos=50%>7$/],
])('on %s it shows a placeholder, then a table or an error', async (_, backend, table) => {
  expect(pipeline.render('![](audio)', backend, { context }).output).toContain('Loading audio…')
  expect((await pipeline.renderAsync('![](audio)', backend, { context })).output).toMatch(table)
  expect((await pipeline.renderAsync('![](video)', backend, { context })).output).toContain(
    'Could not load video: no such key',
  )
})

test('in the DOM it does the same', async () => {
  const browser = await startBrowser()
  try {
    const { page } = await browser.open(`
      import { createContext, createPipeline } from '@markweft/core'
      import { dom } from '@markweft/dom'
      import { SettingsStore, settings } from ${JSON.stringify(`${import.meta.dirname}/settings.ts`)}
      const pipeline = createPipeline({ extensions: [settings] })
      const load = async (key) => (key === 'audio' ? { volume: 7 } : Promise.reject(new Error('no such key')))
      const call = { context: createContext().with(SettingsStore, load) }
      export const show = async (source) => [
        pipeline.render(source, dom(), call).output.textContent.trim(),
        [...(await pipeline.renderAsync(source, dom(), call)).output.querySelectorAll('td, p')].map((node) => node.textContent),
      ]`)
    expect(await page.evaluate(() => show('![](audio)'))).toEqual(['Loading audio…', ['volume', '7']])
    expect(await page.evaluate(() => show('![](video)'))).toEqual([
      'Loading video…',
      ['Could not load video: no such key'],
    ])
  } finally {
    await browser.close()
  }
})

test('a path stays an image', () => {
  expect(pipeline.render('![](a.png)', html(), { context }).output).toBe('<p><img src="a.png" alt="" /></p>\n')
})
