import fc from 'fast-check'

const prefixes = [
  '',
  '',
  '',
  '',
  '',
  '',
  '> ',
  '>',
  '- ',
  '- ',
  '* ',
  '1. ',
  '2. ',
  '10) ',
  ' ',
  '  ',
  '   ',
  '    ',
  '\t',
]
const contents = [
  ...['', '', '', '', '', 'word', 'Some more words', 'two  ', 'a\\', '-', '2.', '- [x] done', '[ ] open', '地图 😀'],
  ...['# One', '## One', '#', '===', '---', '***', '```', '```js', '~~~', '````', '<div>', '</div>', '<!--', '-->'],
  ...['<pre>', '</pre>', '<b>', '| a | b |', '|---|:-:|', '|-|', 'a | b', '| 1 |', '*em* **open', 'shut** `code', '`'],
  ...[
    '[a]',
    '[A][] ![b]',
    '[b]: /b',
    '[a]: /one',
    '[a]: /two "t"',
    '[a]:',
    '"title',
    'title"',
    '[x](/y)',
    '[two',
    'words]',
  ],
  ...['[two words]: /w', '[^1]', '[^n] and [^1]', '[^1]: note', '[^n]: see [^1]', '~~gone~~', 'www.a.bc', '&amp; \0'],
]

/** One line of Markdown, from pieces that make blocks start, end and run into each other. */
function line(extra = []) {
  const parts = fc.tuple(
    fc.array(fc.constantFrom(...prefixes), { maxLength: 2 }),
    fc.constantFrom(...contents, ...extra),
  )
  return fc.oneof(
    { weight: 1, arbitrary: fc.constant('') },
    { weight: 3, arbitrary: parts.map(([a, b]) => a.join('') + b) },
  )
}

/** A document in which some lines repeat, so that lists, tables and code grow long. */
export function markdown(extra = [], maxLength = 20) {
  const run = fc.tuple(line(extra), fc.constantFrom(1, 1, 1, 1, 1, 1, 1, 1, 2, 30))
  const ending = fc.constantFrom('\n', '\n', '\n', '\r\n', '\r')
  return fc
    .tuple(fc.array(run, { maxLength, size: 'max' }), ending, fc.boolean())
    .map(([runs, eol, last]) => runs.flatMap(([text, count]) => Array(count).fill(text)).join(eol) + (last ? eol : ''))
}

/** An edit, with its place as a share of the text's length. */
export function edit(extra = []) {
  const text = fc.oneof(
    fc.constantFrom('', 'x', '\n', '\n\n', ' ', '`', '\r', '\uFEFF'),
    line(extra),
    line(extra).map((one) => `\n${one}\n`),
  )
  return fc.record({ at: fc.nat(1000), remove: fc.constantFrom(0, 0, 0, 1, 1, 2, 7, 40), text })
}

/** Turns a random edit into one for this source. */
export function editOf(source, { at, remove, text }) {
  const start = Math.round((source.length * at) / 1000)
  return { start, end: Math.min(start + remove, source.length), text }
}

/** Settings for a property: seeded and quick, unless RUNS asks for more with a fresh seed. */
export function runs(numRuns) {
  return process.env.RUNS ? { numRuns: Number(process.env.RUNS) } : { numRuns, seed: 20_260_101 }
}
