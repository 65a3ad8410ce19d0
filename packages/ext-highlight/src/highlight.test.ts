import { ansi } from '@markweft/ansi'
import { createPipeline, view } from '@markweft/core'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { createHighlighter, createJavaScriptRegexEngine } from 'shiki'
import { describe, expect, test } from 'vitest'
import { highlight, loadHighlight } from './index'

const pipeline = createPipeline({ extensions: [highlight()] })
const fence = (info, code) => `~~~~${info}\n${code}\n~~~~`
const sample = 'const a = `x\ny`\n\n/* b\n c */ f(1, /d/)'

/** The node that reaches the next view. */
async function handedOn(source, options?) {
  const seen = []
  const spy = view({ type: 'code', render: (node) => void seen.push(node) })
  await createPipeline({ extensions: [highlight(options), { name: 'spy', views: [spy] }] }).renderAsync(source, text())
  return seen.at(-1)
}

test("every character has the colours that Shiki's own highlighter gives it", async () => {
  const themes = { light: 'github-light-default', dark: 'nord' }
  const shiki = await createHighlighter({
    langs: ['js'],
    themes: Object.values(themes),
    engine: createJavaScriptRegexEngine(),
  })
  const expected = shiki.codeToTokensWithThemes(sample, { lang: 'js', themes, tokenizeTimeLimit: 0 })
  const { data } = await handedOn(fence('js', sample), { themes, minContrast: 1 })
  const plain = { light: shiki.getTheme(themes.light).fg, dark: shiki.getTheme(themes.dark).fg }
  const spell = (text, light, dark) =>
    [...text].map((one) => `${one} ${light.slice(0, 7)} ${dark.slice(0, 7)}`.toLowerCase())
  expect(
    data.lines.map(({ tokens }) =>
      tokens.flatMap((one) => spell(one.text, one.light ?? plain.light, one.dark ?? plain.dark)),
    ),
  ).toEqual(
    expected.map((line) =>
      line.flatMap(({ content, variants }) => spell(content, variants.light.color, variants.dark.color)),
    ),
  )
})

test('the same tokens colour the web and the terminal, and text stays as it is', async () => {
  const source = fence('JS', 'if (n < 3 && m > 1)')
  const [{ light, dark }] = (await handedOn(source)).data.lines[0].tokens
  const rgb = dark.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16))
  expect((await pipeline.renderAsync(source, html())).output).toContain(`color:light-dark(${light},${dark})">if<`)
  expect((await pipeline.renderAsync(source, ansi({ color: 'truecolor' }))).output).toContain(`38;2;${rgb.join(';')}`)
  expect((await pipeline.renderAsync(source, text())).output).toBe('if (n < 3 && m > 1)')
})

test.each([
  ['js title="a b.js" {1,3-4}', 'js', 'a b.js', [1, 3, 4]],
  ['js{2}', 'js', undefined, [2]],
  ['js:src/a.js', 'js', 'src/a.js', []],
  ["nope [a.js] hl_lines='1 4'", 'nope', 'a.js', [1, 4]],
  ['title="{2}"', null, '{2}', []],
  ['{0-2,4-99999999999}', null, undefined, [1, 2, 4]],
  ['js,ignore filename=a', 'js', 'a', []],
])('the fence %s', async (info, lang, title, marked) => {
  const node = await handedOn(fence(info, 'a\nb\nc\nd'))
  expect([node.lang, node.data.title]).toEqual([lang, title])
  expect((node.data.lines ?? []).flatMap((line, index) => (line.marked ? [index + 1] : []))).toEqual(marked)
})

test.each(['nope', 'constructor', '__proto__', '../js', 'text', ''])('the language %j is plain code', async (name) => {
  const source = fence(name, 'let a')
  const { output } = createPipeline().render(source, html())
  expect(await pipeline.renderAsync(source, html())).toMatchObject({ output, diagnostics: [] })
})

describe('what was rendered before makes no difference', () => {
  test('to a synchronous render', async () => {
    await pipeline.renderAsync(fence('js', 'let a'), html())
    expect(pipeline.render(fence('js', 'let a'), html()).output).not.toContain('<span')
  })

  test('to a language that embeds others', async () => {
    const source = fence('md', '```ini\na = 1\n```')
    const before = await handedOn(source)
    await handedOn(fence('ini', 'a = 1'))
    expect(await handedOn(source)).toEqual(before)
  })
})

test('loadHighlight colours its languages synchronously, by any of their names', async () => {
  const ready = createPipeline({ extensions: [await loadHighlight(['js'], { aliases: { Node: 'js' } })] })
  for (const name of ['javascript', 'Node'])
    expect(ready.render(fence(name, 'let a'), html()).output).toContain('<span')
  expect(ready.render(fence('ini', 'a = 1'), html()).output).not.toContain('<span')
  await expect(loadHighlight(['nope'])).rejects.toThrow('no language "nope"')
})

test("an application's own grammar is used", async () => {
  const grammars = [
    { name: 'Knit', scopeName: 'source.knit', patterns: [{ match: 'purl', name: 'keyword' }], repository: {} },
  ]
  const { data } = await handedOn(fence('knit', 'purl 2'), { grammars })
  expect(data.lines[0].tokens.map((token) => [token.text, 'light' in token])).toEqual([
    ['purl', true],
    [' 2', false],
  ])
})

test('bad options are named, and an unknown theme leaves the code plain', async () => {
  expect(() => highlight({ themes: { light: 'nord' } })).toThrow('`themes.dark`')
  const wrong = createPipeline({ extensions: [highlight({ themes: { light: 'nope', dark: 'nord' } })] })
  expect(await wrong.renderAsync(fence('js', 'let a'), text())).toMatchObject({
    output: 'let a',
    diagnostics: [{ code: 'asset-failed', message: expect.stringContaining('no theme "nope"') }],
  })
})

test('beyond the limits, code is plain and whole', async () => {
  const lines = ['let a = "0123456789"', 'let b', 'let c', 'let d']
  const { data } = await handedOn(fence('js', lines.join('\n')), { maxLineLength: 10, maxBlockLength: 30 })
  expect(data.lines.map(({ tokens }) => tokens.map((token) => token.text).join(''))).toEqual(lines)
  expect(data.lines[0].tokens.at(-1)).toEqual({ text: '123456789"' })
  expect(data.lines.map(({ tokens }) => tokens[0].text)).toEqual(['let', 'let', 'let', 'let d'])
})

test('in a stream, a line once coloured never turns plain', async () => {
  const live = pipeline.live()
  const renderer = live.renderer(html())
  const source = fence('js', 'let a = 1\nlet b = `c`\n\n// d\nlet e')
  const start = source.indexOf('\n', 10) + 1
  live.append(source.slice(0, start))
  renderer.render()
  await live.idle()
  let most = 1
  for (const character of `${source.slice(start)}\n\nDone.`) {
    live.append(character)
    const count = renderer
      .render()
      .output.split('\n')
      .filter((line) => line.includes('<span')).length
    expect(count).toBeGreaterThanOrEqual(most)
    most = count
  }
  live.end()
  expect(renderer.render().output).toBe((await pipeline.renderAsync(live.source, html())).output)
})
