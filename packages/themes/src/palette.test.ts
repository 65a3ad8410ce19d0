import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { stylesheet, themeCss, themeNames } from '.'

const rgb = (hex) => hex.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16))

// WCAG 2.2's formula, apart from the one that derives the colours.
function ratio(...colors) {
  const linear = (value) => (value <= 10.31 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4)
  const luminances = colors.map(([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b))
  return (Math.max(...luminances) + 0.05) / (Math.min(...luminances) + 0.05)
}

function colorsOf(css, name, scheme) {
  const rule = css.split('\n').find((line) => line.includes(`theme="${name}"`))
  const pairs = [...rule.matchAll(/--markweft-(\w+):light-dark\((#\w+),(#\w+)\)/g)]
  return Object.fromEntries(pairs.map(([, token, light, dark]) => [token, rgb(scheme === 'light' ? light : dark)]))
}

const alerts = ['note', 'tip', 'important', 'warning', 'caution']

function faults(colors) {
  const grounds = { background: colors.background, surface: colors.surface, tint: colors.tint }
  for (const alert of alerts) {
    grounds[`${alert} alert`] = colors.background.map((value, index) => value * 0.93 + colors[alert][index] * 0.07)
  }
  const pairs = ['text', 'heading', 'muted', 'link', ...alerts].flatMap((ink) =>
    Object.entries(grounds).map(([name, ground]) => [`${ink} on ${name}`, ratio(colors[ink], ground)]),
  )
  return [...pairs, ['text on mark', ratio(colors.text, colors.mark)]].filter(([, value]) => value < 4.5)
}

test('the check agrees with known ratios, and notices weak text', () => {
  expect(ratio(rgb('#000000'), rgb('#ffffff'))).toBeCloseTo(21)
  expect(ratio(rgb('#767676'), rgb('#ffffff'))).toBeCloseTo(4.54, 2)
  const css = themeCss({ version: 1, name: 'pale', light: { link: '#ef7060' } })
  expect(faults(colorsOf(css, 'pale', 'light')).map(([pair]) => pair)).toContain('link on background')
})

describe.each(['light', 'dark'])('in the %s scheme', (scheme) => {
  const css = stylesheet()

  test.each(themeNames)('all text of %s meets WCAG AA on every ground', (name) => {
    expect(faults(colorsOf(css, name, scheme))).toEqual([])
  })

  test('code backgrounds stay in the range that highlighting is made for', () => {
    const [ink, limit] = (scheme === 'light' ? ['#000000', '#e8e8e8'] : ['#ffffff', '#33363b']).map(rgb)
    for (const name of themeNames) {
      const { background, surface, tint } = colorsOf(css, name, scheme)
      for (const ground of [background, surface, tint]) {
        expect(ratio(ink, ground), name).toBeGreaterThanOrEqual(ratio(ink, limit))
      }
    }
  })

  test('a custom theme meets WCAG AA with any accent, on any light or dark background', () => {
    const hex = (min, max) =>
      fc
        .array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 })
        .map((values) => `#${values.map((value) => value.toString(16).padStart(2, '0')).join('')}`)
    const background = fc.option(fc.oneof(hex(0, 50), hex(215, 255)), { nil: undefined })
    fc.assert(
      fc.property(fc.constantFrom(...themeNames), hex(0, 255), background, (base, accent, background) => {
        const custom = themeCss({ version: 1, name: 'own', extends: base, [scheme]: { accent, background } })
        expect(faults(colorsOf(custom, 'own', scheme))).toEqual([])
      }),
      { seed: 6, numRuns: 150 },
    )
  })
})
