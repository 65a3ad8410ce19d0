import { expect, test } from 'vitest'
import { defineTheme, stylesheet, themeCss } from '.'

const least = { version: 1, name: 'own' }
const tokensOf = (css) =>
  Object.fromEntries([...css.matchAll(/--markweft-([\w-]+):([^;}]+)/g)].map((hit) => hit.slice(1)))
const builtIn = (name) =>
  tokensOf(
    stylesheet()
      .split('\n')
      .find((line) => line.includes(`theme="${name}"`)),
  )

test('a theme that says nothing equals the one that it extends', () => {
  expect(tokensOf(themeCss(least))).toEqual(builtIn('basic'))
  const unset = { font: undefined, light: { accent: undefined } }
  expect(tokensOf(themeCss({ ...least, extends: 'ink-black', ...unset }))).toEqual(builtIn('ink-black'))
})

test('given values are used as they are', () => {
  const own = { light: { link: '#05a' }, dark: { link: '#9cf' }, font: ['Noto Serif', '明朝', 'serif'], radius: 0 }
  expect(tokensOf(themeCss({ ...least, ...own, quotes: 'card', headingScale: 3 }))).toMatchObject({
    link: 'light-dark(#05a,#9cf)',
    font: '"Noto Serif","明朝",serif',
    'heading-font': '"Noto Serif","明朝",serif',
    radius: '0px',
    quotes: 'card',
    'h1-size': '3em',
  })
})

test('a new accent recolours links, in its own scheme only', () => {
  const { link } = tokensOf(themeCss({ ...least, light: { accent: '#800040' } }))
  expect(link).toBe(builtIn('basic').link.replace(/#\w+/, '#800040'))
})

test('a theme survives being stored as JSON', () => {
  const theme = defineTheme({ ...least, extends: 'simple', dark: { accent: '#fa0' } })
  expect(themeCss(JSON.parse(JSON.stringify(theme)))).toBe(themeCss(theme))
})

test.each([
  [null, 'Bad theme: expected an object.'],
  [{ name: 'own' }, '`version`: expected 1'],
  [{ ...least, version: 2 }, '`version`: expected 1'],
  [{ ...least, name: 'basic' }, '`name`: a built-in theme has this name'],
  [{ ...least, extends: 'constructor' }, '`extends`: expected basic or'],
  [{ ...least, colour: 1 }, 'unknown key `colour`'],
  [{ ...least, dark: { acent: '#fff' } }, '`dark`: unknown key `acent`'],
  [{ ...least, light: { accent: 'red' } }, '`light.accent`: expected a colour such as'],
  [{ ...least, font: 'Arial' }, '`font`: expected a list of font families'],
  [{ ...least, font: [] }, '`font`: expected a list of font families'],
  [{ ...least, radius: Number.NaN }, '`radius`: expected a number from 0 to 32'],
  [{ ...least, radius: -1, tables: 'round' }, /`radius`.*; `tables`: expected grid or/],
])('%j is refused with its cause', (theme, message) => {
  expect(() => defineTheme(theme)).toThrow(message)
})

test.each([';color:red', '}*{color:red', '"', '\\', '\n', '/*', '</style>', ' url(a.png)', ')'])(
  'no value can carry %j into the CSS',
  (tail) => {
    const fields = [
      { name: `own${tail}` },
      { extends: `basic${tail}` },
      ...['light', 'dark'].map((scheme) => ({ [scheme]: { note: `#fff${tail}` } })),
      { light: { [`text${tail}`]: '#fff' } },
      ...['font', 'headingFont', 'codeFont'].map((key) => ({ [key]: [`Arial${tail}`] })),
      ...['radius', 'headingWeight', 'headingScale'].map((key) => ({ [key]: `2${tail}` })),
      ...Object.entries({ headings: 'bar', quotes: 'bar', tables: 'grid', code: 'bar' }).map(([key, value]) => ({
        [key]: value + tail,
      })),
    ]
    for (const field of fields) expect(() => themeCss({ ...least, ...field })).toThrow(/^Bad theme/)
  },
)
