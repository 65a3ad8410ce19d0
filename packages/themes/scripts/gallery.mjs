// Takes the pictures in docs/themes.md: each theme, light beside dark.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'vite'
import { launchChromium } from '../../../scripts/chromium.mjs'
import { sourceAliases } from '../../../scripts/source-aliases.mjs'

const images = new URL('../../../docs/images/', import.meta.url)
const specimen = readFileSync(new URL('specimen.md', import.meta.url), 'utf8')

const vite = await createServer({
  configFile: false,
  resolve: { alias: sourceAliases() },
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
})
const browser = await launchChromium()
try {
  const { toHtmlAsync } = await vite.ssrLoadModule('markweft')
  const { stylesheet, themeNames } = await vite.ssrLoadModule('@markweft/themes')
  const page = await browser.newPage({ viewport: { width: 920, height: 100 } })
  // Playwright itself writes no WebP.
  const session = await page.context().newCDPSession(page)
  mkdirSync(images, { recursive: true })
  for (const theme of themeNames) {
    const title = theme.replace('-', ' ').replace(/^./, (letter) => letter.toUpperCase())
    const content = await toHtmlAsync(`# ${title}\n\n${specimen}`)
    const halves = ['light', 'dark'].map(
      (scheme) => `<div class="markweft" data-markweft-scheme="${scheme}">${content}</div>`,
    )
    await page.setContent(`<!doctype html><style>${stylesheet()}</style>
      <body data-markweft-theme="${theme}" data-markweft-size="compact"
        style="margin: 0; display: grid; grid-template-columns: 1fr 1fr; --markweft-padding: 28px">${halves.join('')}`)
    const clip = { ...(await page.locator('body').boundingBox()), scale: 1 }
    const { data } = await session.send('Page.captureScreenshot', {
      format: 'webp',
      quality: 90,
      clip,
      captureBeyondViewport: true,
    })
    writeFileSync(new URL(`theme-${theme}.webp`, images), Buffer.from(data, 'base64'))
  }
} finally {
  await browser.close()
  await vite.close()
}
