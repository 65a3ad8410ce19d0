import { expect, test } from 'vitest'
import { smartPunctuation } from '.'
import { using } from './render.fixture'

const { line, show, plain, frames, pipeline } = using(smartPunctuation())

test.each([
  [`"It's 'fine'," she said.`, '“It’s ‘fine’,” she said.'],
  [`"'Both'" ("one") the dogs' bowls`, '“‘Both’” (“one”) the dogs’ bowls'],
  ['"*a*" *"b"* "`c`" `d`\'s', '“<em>a</em>” <em>“b”</em> “<code>c</code>” <code>d</code>’s'],
  [`the '90s, class of '07, 'tis '42' and 'sun'`, 'the ’90s, class of ’07, ’tis ‘42’ and ‘sun’'],
  [`'s' and 'em' but get 'em, rock 'n' roll`, '‘s’ and ‘em’ but get ’em, rock ’n’ roll'],
  ['1--9 -- or---"wait..."', '1–9 – or—“wait…”'],
  ['"but---" he', '“but—” he'],
])('%j is typeset', (source, expected) => expect(line(source)).toBe(expected))

test.each([
  '\\"a\\" \\-\\- \\...',
  '`"a" -- b...`',
  '[a](/b--c...d "it\'s") https://example.org/a--b...c',
  'run --force, i-- and a --> b ---- c',
  'go test ./... and ....',
  `5'10" tall, a " alone`,
  '| a |\n| --- |',
])('%j stays as it is', (source) => expect(show(source)).toBe(plain(source)))

test('heading ids do not change', () => {
  expect(pipeline.parse("# It's 1--9 --- ok").outline).toMatchObject([{ id: 'its-1--9-----ok', text: 'It’s 1–9 — ok' }])
})

test('each kind can be changed or switched off', () => {
  const german = using(smartPunctuation({ quotes: ['„', '“', '‚', '‘'], dashes: false, ellipses: false }))
  expect(german.line(`"Wie geht's 'dir'" -- ...`)).toBe('„Wie geht’s ‚dir‘“ -- ...')
  expect(using(smartPunctuation({ quotes: false })).line("'a'...")).toBe("'a'…")
})

test('a stream shows no straight quote or hyphen on the way', () => {
  expect(frames('a "b"---c').join('')).not.toMatch(/&quot;|-/)
})
