import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { bundle, strictPolicy } from '../../../test/support/browser.mjs'
import { code, files, usePage } from '../test/viewer-page.mjs'

const more = `
import { createPipeline } from '@markweft/core'
import { standard } from 'markweft'
export { Media } from '@markweft/ext-media'
export const pipeline = createPipeline({ extensions: standard() })`
const tab = usePage(more)
const tour = readFileSync(new URL('../../../examples/tour.md', import.meta.url), 'utf8')

describe('in a shadow root', () => {
  test.each(['the root', 'an element that is put there later'])(
    'styles, anchors and controls work on %s',
    async (place) => {
      const seen = await tab.run(async (place) => {
        const root = app.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' })
        const target = place === 'the root' ? root : document.createElement('div')
        root.host.lang = 'ja'
        root.host.dataset.markweftSize = 'compact'
        show(
          `[go](#end) ![a](wide.svg)\n\n${filler(60)}\n\n# End`,
          place === 'the root' ? {} : { locale: 'ja' },
          (_, options) => mount(target, options),
        )
        if (target !== root) root.append(target)
        await nextFrame()
        await nextFrame()
        await one('img').decode()
        one('a').click()
        const jumped = inView(one('h1'))
        one('img').click()
        const shown = [
          jumped,
          getComputedStyle(one('p')).fontSize,
          one('dialog:modal').ariaLabel,
          getComputedStyle(one('dialog')).display,
        ]
        viewer.destroy()
        return [...shown, root.adoptedStyleSheets.length, root.querySelectorAll('.markweft').length]
      }, place)
      expect(seen).toEqual([true, '14px', '画像のプレビュー', 'flex', 0, 0])
    },
  )
})

test('viewers share their sheets, and one that goes leaves the other styled', async () => {
  const seen = await tab.run(() => {
    const first = show('a')
    const count = document.adoptedStyleSheets.length
    show('b')
    const added = document.adoptedStyleSheets.length - count
    first.destroy()
    return [added, getComputedStyle(one('p')).lineHeight]
  })
  expect(seen).toEqual([0, '28px'])
})

test('the tour, coloured code and maths render under a strict policy with Trusted Types', async () => {
  const seen = await tab.run(async (tour) => {
    show(`${tour}\n\n\`\`\`js\nconst a = 1\n\`\`\`\n\n$x^2$`, {
      pipeline,
      allowUrl: (url, use) => use === 'link' || !url.includes('//'),
    })
    await viewer.idle()
    const colors = new Set([...all('pre').at(-1).querySelectorAll('span')].map((span) => getComputedStyle(span).color))
    return [
      colors.size > 1,
      all('msup').at(-1) instanceof MathMLElement,
      viewer.diagnostics.filter(({ severity }) => severity === 'error'),
    ]
  }, tour)
  expect(seen).toEqual([true, true, []])
})

test('the tour, once streamed, equals the tour shown at once, and a keystroke in it redraws one block', async () => {
  const seen = await tab.run(async (tour) => {
    const options = { pipeline, allowUrl: (url, use) => use === 'link' || !url.includes('//') }
    const whole = show(`Typed\n\n${tour}`, options)
    show('', options)
    for (const chunk of whole.source.match(/[\s\S]{1,23}/gu)) {
      viewer.append(chunk)
      viewer.flush()
    }
    viewer.end()
    await Promise.all([whole.idle(), viewer.idle()])
    const equal = viewer.element.isEqualNode(whole.element)
    const redrawn = []
    viewer.on('render', ({ elements }) => redrawn.push(...elements.map((element) => element.textContent)))
    viewer.update({ start: 5, end: 5, text: '!' })
    viewer.flush()
    return [equal, redrawn]
  }, tour)
  expect(seen).toEqual([true, ['Typed!']])
})

test('loaded media plays from an object URL, which is revoked with its block', async () => {
  const seen = await tab.run(
    async (bytes) => {
      const loader = async () => ({ bytes: new Uint8Array(bytes), type: 'audio/wav' })
      const plays = (src) =>
        new Promise((resolve) =>
          Object.assign(new Audio(src), { onloadedmetadata: () => resolve(true), onerror: () => resolve(false) }),
        )
      await show('![Song](key)', { pipeline, context: createContext().with(Media, loader) }).idle()
      const player = one('audio')
      viewer.update('Hear ![Song](key)')
      viewer.flush()
      const before = [one('audio') === player, player.src.slice(0, 5), await plays(player.src)]
      viewer.update('Gone')
      viewer.flush()
      return [...before, await plays(player.src)]
    },
    [...files['clip.wav'].body.subarray(0, 8000)],
  )
  expect(seen).toEqual([true, 'blob:', true, false])
})

test('the built packages decode any entity under Trusted Types', async () => {
  const resolveDir = fileURLToPath(new URL('..', import.meta.url))
  const built = `export { mount } from './dist/index.js'`
  const { page, errors, close } = await tab.browser.open(built, {
    csp: strictPolicy,
    bundle: { built: true, resolveDir },
  })
  const text = await page.evaluate(() => mount(app, { source: '&copy; &hearts; &nosuch;' }).element.textContent)
  expect([text, errors]).toEqual(['© ♥ &nosuch;\n', []])
  await close()
})

test('the built package can be imported on a server', () => {
  const script = `console.log(typeof (await import('./dist/index.js')).mount)`
  const cwd = new URL('..', import.meta.url)
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd, encoding: 'utf8' })).toBe(
    'function\n',
  )
})

test('hostile Markdown runs no script, whole, streamed or clicked, on a page with no policy', async () => {
  const run = 'top.ran=1'
  const sources = [
    `<script>${run}</script>`,
    `<img src=x onerror="${run}"> <svg onload="${run}"><a xlink:href="javascript:${run}"><text>a</text></a></svg>`,
    `<iframe srcdoc="<script>${run}</script>"></iframe><object data="javascript:${run}"></object>`,
    `<details open ontoggle="${run}"><summary>a</summary></details>`,
    `<form action="javascript:${run}"><button formaction="javascript:${run}">a</button></form>`,
    `<a href="java&#9;script:${run}">a</a> <a href=" JaVaScRiPt:${run}">b</a>`,
    `[a](javascript:${run}) <javascript:${run}> [b] [c](&#106;avascript:${run})\n\n[b]: javascript:${run}`,
    `[a](data:text/html,<script>${run}</script>) ![b"onerror="${run}](x "\\"onload=\\"${run}")`,
    `[a](#){onclick="${run}" href="javascript:${run}" style="position:fixed"} ![b](x){ONERROR="${run}"}`,
    `\`\`\`"><img/src=x/onerror=${run}> title="<img src=x onerror=${run}>"\n</code><script>${run}</script>\n\`\`\``,
    `$\\href{javascript:${run}}{a}$ $\\htmlStyle{position:fixed}{b}$ $\\text{<img src=x onerror=${run}>}$`,
    `<math><mtext><table><mglyph><style><img src=x onerror="${run}">`,
    `- [ ] <img src=x onerror="${run}">\n\n[^"><script>]\n\n[^"><script>]: a`,
    '<img name="createElement" id="body" src=x><img name="querySelector" src=x><a id="mount" name="location">a</a>\n\nb',
  ]
  const { page, errors, blocked, close } = await tab.browser.open(code + more)
  const attempt = (texts, options) =>
    page.evaluate(
      async ([texts, options]) => {
        for (const text of texts) {
          show(text, options ?? { pipeline })
          await viewer.idle()
          show('', options ?? { pipeline })
          for (const chunk of text.match(/[\s\S]{1,5}/g)) {
            viewer.append(chunk)
            viewer.flush()
          }
          viewer.end()
          await viewer.idle()
        }
        for (const element of app.querySelectorAll('a, img, summary, input, button'))
          element.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true }))
        await Promise.allSettled([...app.querySelectorAll('img')].map((image) => image.decode()))
        await nextFrame()
        const active = [...app.querySelectorAll('*')].filter(
          (element) =>
            element.matches('script, iframe, object, embed, form, style, [style*=fixed]') ||
            [...element.attributes].some(
              ({ name, value }) => /^on/.test(name) || /^\s*(javascript|data):/i.test(value),
            ),
        )
        return [globalThis.ran, active.map((element) => element.localName)]
      },
      [texts, options],
    )
  expect(await attempt(sources)).toEqual([undefined, []])
  expect(await attempt(sources, {})).toEqual([undefined, []])
  expect([errors, blocked]).toEqual([[], []])
  // The same check does notice a script, where raw HTML is trusted.
  expect((await attempt([`<img src=x onerror="${run}">`], { rawHtml: 'allow' }))[0]).toBe(1)
  await close()
})

test.each([
  ['mount', ['toolbar', 'preview', 'themes', 'viewer']],
  ['mountBare, codeToolbar', ['toolbar', 'viewer']],
  ['mountBare, imagePreview', ['preview', 'viewer']],
  ['mountBare', ['viewer']],
  ['dom', []],
])('a bundle of %s holds only %j', async (names, expected) => {
  const signs = {
    toolbar: /markweft-code-language|markweft-code-name/,
    preview: /showModal|markweft-stage/,
    themes: /orange-heart|@container style/,
    viewer: /コピー|adoptedStyleSheets/,
    zod: /\$ZodType/,
  }
  const resolveDir = fileURLToPath(new URL('..', import.meta.url))
  const output = await bundle(`export { ${names} } from './dist/index.js'`, {
    built: true,
    resolveDir,
    minify: true,
    charset: 'utf8',
  })
  expect(Object.keys(signs).filter((name) => signs[name].test(output))).toEqual(expected)
})
