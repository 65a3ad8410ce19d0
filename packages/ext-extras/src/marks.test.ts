import { expect, test } from 'vitest'
import { insert, mark } from '.'
import { using } from './render.fixture'

const { show, line, plain, frames } = using(mark(), insert())

test.each([
  ['==a *b* c==', '<mark>a <em>b</em> c</mark>'],
  ['(++new++), ==++both++==.', '(<ins>new</ins>), <mark><ins>both</ins></mark>.'],
  ['==`a == b`==', '<mark><code>a == b</code></mark>'],
  ['=="quoted"==', '<mark>&quot;quoted&quot;</mark>'],
  ['==--force== ==Stop!== ==/usr/bin==', '<mark>--force</mark> <mark>Stop!</mark> <mark>/usr/bin</mark>'],
  ['++plan B++ ++i++', '<ins>plan B</ins> <ins>i</ins>'],
  ['这是==重点==内容', '这是<mark>重点</mark>内容'],
])('%j is marked', (source, expected) => expect(line(source)).toBe(expected))

test.each([
  'if a == b or c == d',
  'a==b or c==d',
  'a === b and ===c===',
  'C++ and C++, or g++',
  'Prefer ++i to i++.',
  'Write ++count rather than count++.',
  'Use ++n in C++.',
  'Neither "==" nor "==".',
  'Operators (==, <, !==) and (++, --, ++)',
  '==> index.js <==',
  'YQ== and Yg==',
  '\\==a== `==b==`',
])('%j stays prose', (source) => expect(show(source)).toBe(plain(source)))

test('a stream marks text as it arrives', () => {
  expect(frames('a ==bc==')).toEqual(['<p>a</p>', '<p>a <mark>b</mark></p>', '<p>a <mark>bc</mark></p>'])
})
