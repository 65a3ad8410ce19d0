// biome-ignore-all lint/suspicious/noControlCharactersInRegex: these tests are about escape sequences
import { createPipeline, inlineProcessor, view } from '@markweft/core'
import { fastParser } from '@markweft/fast-parser'
import fc from 'fast-check'
import { standard } from 'markweft'
import stringWidth from 'string-width'
import { describe, expect, test } from 'vitest'
import { markdown, runs } from '../../../test/support/arbitrary.mjs'
import { readmes } from '../../../test/support/readmes.mjs'
import { plain, terminal } from '../../../test/support/terminal.mjs'
import { ansi } from './index'

const pipeline = createPipeline({ strict: true, parser: fastParser() })
const render = (source, options, views) => pipeline.render(source, ansi(options), { views }).output
const lines = (source, options, views) =>
  plain(render(source, options, views))
    .split('\n')
    .slice(0, -1)

/** What is wrong with the lines of an output: too wide, a style or a link left open, or a control character. */
function faults(output, width) {
  return output.split('\n').filter((line) => {
    const styles = line.match(/\x1b\[[\d;]*m/g) ?? []
    const links = line.match(/\x1b\]8;;[!-~]*\x1b\\/g) ?? []
    const text = line.replace(/\x1b\[[\d;]*m|\x1b\]8;;[!-~]*\x1b\\/g, '')
    const open = (styles.length > 0 && styles.at(-1) !== '\x1b[0m') || (links.length > 0 && links.at(-1).length > 7)
    // string-width gives ✔ and © two cells. Unicode gives them one, and that is what a table's borders must go by.
    const narrow = text.endsWith('│')
      ? /(?!\p{Emoji_Presentation})\p{Extended_Pictographic}(?!\ufe0f)/gu
      : /[©®](?!\ufe0f)/g
    const cells = /^[ -~─-╿•]*$/.test(text) ? text.length : stringWidth(text.replace(narrow, 'x'))
    return open || cells > width || /[\p{Cc}\u202a-\u202e\u2066-\u2069]/u.test(text)
  })
}

describe('wrapping', () => {
  test('Japanese wraps between characters, and never before a full stop', () => {
    expect(lines('朝早く起きて川沿いの道をゆっくり歩いた。', { width: 20 })).toEqual([
      '朝早く起きて川沿いの',
      '道をゆっくり歩いた。',
    ])
    expect(lines('川を歩いた。', { width: 10 })).toEqual(['川を歩い', 'た。'])
  })

  test('Korean wraps between words', () => {
    expect(lines('아침 일찍 일어나서', { width: 14 })).toEqual(['아침 일찍', '일어나서'])
  })

  test.each(['👩‍👩‍👧‍👦', '🇯🇵', '👍🏽', '☀️', '1️⃣', '한'.normalize('NFD')])(
    '%s takes two cells and is never split',
    (cluster) => {
      expect(lines(cluster.repeat(101), { width: 5 })).toEqual([...Array(50).fill(cluster.repeat(2)), cluster])
    },
  )

  test('a pictograph that terminals disagree on gets room for two cells, and is padded as one', () => {
    expect(lines('✔ ab', { width: 4 })).toEqual(['✔', 'ab'])
    expect(lines('|✔|\n|-|')[1]).toBe('│ ✔  │')
  })

  test('combining marks take no cell and stay with their letter', () => {
    expect(lines('e\u0301'.repeat(6), { width: 4 })).toEqual(['e\u0301'.repeat(4), 'e\u0301'.repeat(2)])
  })

  test('a word that no line holds breaks at a seam where it has one', () => {
    expect(lines('abcdefghijklm', { width: 5 })).toEqual(['abcde', 'fghij', 'klm'])
    expect(lines('packages/ansi/readme', { width: 16 })).toEqual(['packages/ansi/', 'readme'])
  })

  test('a soft break is a space, a hard break ends the line, and a no-break space holds', () => {
    expect(lines('a\nb\\\nc dd&nbsp;ee', { width: 6 })).toEqual(['a b', 'c', 'dd\u00a0ee'])
  })

  test('an infinite width never wraps', () => {
    expect(lines(`${'word '.repeat(99)}word\n\n---`, { width: Infinity }).map((line) => line.length)).toEqual([
      499, 0, 80,
    ])
  })

  test('CRLF, CR and LF give the same output', () => {
    const source = '# A\n\nb\n`c\nd`\n\n```\ne\nf\n```\n\n<p>\ng\n</p>\n'
    for (const ending of ['\r\n', '\r']) expect(render(source.replaceAll('\n', ending))).toBe(render(source))
  })
})

describe('blocks', () => {
  test('list items hang under their first letter', () => {
    expect(
      lines('- Pack the tent and both sleeping bags\n  - Check the spare pegs in the pocket', { width: 24 }),
    ).toEqual(['• Pack the tent and both', '  sleeping bags', '  ◦ Check the spare pegs', '    in the pocket'])
  })

  test('numbers line up, and empty items and tasks keep their markers', () => {
    expect(lines('9. a\n10.\n11. [x] c\n\n- [ ] d', { ascii: true })).toEqual([
      ' 9. a',
      '10.',
      '11. [x] c',
      '',
      '[ ] d',
    ])
  })

  test('a quote has its bar on every line at every width', () => {
    for (let width = 16; width <= 40; width++) {
      const output = render(`> ${'The tide waits for nobody at all. '.repeat(4)}\n>\n> - Indeed`, { width })
      expect(faults(output, width)).toEqual([])
      for (const line of plain(output).trimEnd().split('\n')) expect(line[0]).toBe('│')
    }
  })

  test('deep nesting stops indenting before the text runs out of room', () => {
    const output = lines(`${'> 7. '.repeat(40)}whole words`, { width: 20 })
    expect(faults(output.join('\n'), 20)).toEqual([])
    expect(output.join('\n').match(/7\.|whole|words/g)).toEqual([...Array(40).fill('7.'), 'whole', 'words'])
  })

  test('long code wraps behind a sign, or stays whole', () => {
    const source = '```\nif (a) {\n\tcall(first, second)\n}\n```'
    expect(lines(source, { width: 20 })).toEqual(['  if (a) {', '      call(first,', '↳     second)', '  }'])
    expect(lines(source, { width: 20, wrapCode: false })[1]).toBe('      call(first, second)')
  })

  test('highlighted code takes the colours of the scheme, and shows its title and marked lines', () => {
    const data = {
      title: 'a.ts',
      lines: [{ marked: true, tokens: [{ text: 'x', light: '#010203', dark: '#f1f2f3' }] }],
    }
    const views = [view({ type: 'code', render: (node) => ({ ...node, data }) })]
    expect(lines('    x', {}, views)).toEqual(['  a.ts', '┃ x'])
    expect(render('    x', {}, views)).toContain('\x1b[38;2;241;242;243mx')
    expect(render('    x', { theme: 'light' }, views)).toContain('\x1b[38;2;1;2;3mx')
  })

  test('a rule stands below a title, and runs on after the heading of a section', () => {
    expect(lines('# One\n## Two\n## A heading that wraps', { width: 12 })).toEqual([
      ...['One', '━━━', ''],
      ...['Two ────────', ''],
      ...['A heading', 'that wraps'],
    ])
  })

  test('notes come at the end', () => {
    expect(lines('Owls hunt.[^o]\n\n[^o]: Most species.\n\nBats too.', { width: 18 })).toEqual([
      'Owls hunt.[1]',
      '',
      'Bats too.',
      '',
      '─'.repeat(18),
      '[1] Most species.',
    ])
  })

  test('without colour, headings and deletions still show, and no escape is written', () => {
    expect(render('# A\n## B\n### C\n~~d~~ *e*', { color: 'none', ascii: true })).toBe(
      'A\n=\n\nB\n-\n\n### C\n\n~~d~~ e\n',
    )
  })

  test('the ASCII option adds nothing but ASCII', () => {
    const source = '# a\n> - [x] b[^1]\n> - c\n\n|a|\n|-|\n|b|\n\n---\n    a very long line of code\n\n[^1]: d'
    expect(plain(render(source, { ascii: true, width: 16 }))).toMatch(/^[ -~\n]+$/)
  })
})

describe('tables', () => {
  test('the second column starts at the same cell on every row', () => {
    const source = '|a|b|\n|-|-|\n|りんご|X|\n|포도|X|\n|☀️|X|\n|fig|X|'
    const rows = lines(source).filter((line) => line.includes('X'))
    expect(rows.map((row) => stringWidth(row.slice(0, row.indexOf('X'))))).toEqual([11, 11, 11, 11])
  })

  test('cells are aligned, and short rows are filled', () => {
    expect(lines('|left|centre|right|\n|:-|:-:|-:|\n|a|bb|c|extra|\n|d|', { ascii: true }).slice(3, 5)).toEqual([
      '| a    |   bb   |     c |',
      '| d    |        |       |',
    ])
  })

  test('a long cell wraps in its column, and a short one does not', () => {
    expect(lines('|Key|Text|\n|-|-|\n|a b|one two three four five six seven eight nine ten|', { width: 30 })).toEqual([
      '╭─────┬──────────────────────╮',
      '│ Key │ Text                 │',
      '├─────┼──────────────────────┤',
      '│ a b │ one two three four   │',
      '│     │ five six seven eight │',
      '│     │ nine ten             │',
      '╰─────┴──────────────────────╯',
    ])
  })

  test('columns that cannot hold their words turn into records', () => {
    const rule = '─'.repeat(20)
    expect(lines('|Name|Id|\n|-|-|\n|Pomegranate|1234567|\n|Fig|2|', { width: 20 })).toEqual([
      ...[rule, 'Name  Pomegranate', 'Id    1234567'],
      ...[rule, 'Name  Fig', 'Id    2', rule],
    ])
  })

  test('a table without a header has no rule below its first row', () => {
    const views = [view({ type: 'table', render: (node) => ({ ...node, data: { headless: true } }) })]
    expect(lines('|a|\n|-|\n|b|', { ascii: true }, views)).toEqual(['+---+', '| a |', '| b |', '+---+'])
  })

  test('portable views on rows, cells and items take effect', () => {
    const shout = [{ type: 'text', value: 'X' }]
    const views = [
      view({ type: 'tableRow', accepts: (_, { index }) => index === 1, render: () => null }),
      view({
        type: 'tableCell',
        accepts: (_, { index }) => index === 1,
        render: (node) => ({ ...node, children: shout }),
      }),
      view({ type: 'listItem', render: (node) => ({ ...node, checked: true }) }),
    ]
    const output = lines('|a|b|\n|-|-|\n|c|d|\n|e|f|\n\n- g', {}, views)
    expect(output.filter((line) => /\w/.test(line))).toEqual(['│ a │ X │', '│ e │ X │', '[✓] g'])
  })
})

describe('styles and links', () => {
  test("a heading's style resumes after code", async () => {
    const screen = terminal()
    screen.write(render('# Setting `retries` by hand'))
    await screen.text()
    const look = (column) => {
      const cell = screen.emulator.buffer.active.getLine(0).getCell(column)
      return [cell.getFgColor(), Boolean(cell.isBold())]
    }
    expect([look(0), look(8), look(16)]).toEqual([
      [0xd0a8ff, true],
      [0xecc181, true],
      [0xd0a8ff, true],
    ])
  })

  test('no style leaks across a line end', () => {
    for (let width = 10; width <= 30; width++) {
      expect(faults(render('Now run `make all` and check the log.', { width }), width)).toEqual([])
    }
  })

  test('each piece of a wrapped link opens and closes its own hyperlink', () => {
    const piece = (text) => `\x1b]8;;https://example.org/t\x1b\\${text}\x1b]8;;\x1b\\\n`
    const output = render('[tide chart](https://example.org/t)', { width: 6, hyperlinks: true, color: 'none' })
    expect(output).toBe(piece('tide') + piece('chart'))
  })

  test('without hyperlinks, an address shows unless the label says it all', () => {
    expect(lines('[a](/b) <https://c.de> www.f.gh i@j.kl [m](#n) ![o](p) ![](q)')).toEqual([
      'a (/b) https://c.de www.f.gh i@j.kl m [o] [image]',
    ])
  })

  test.each(['javascript:alert', 'file:///etc/passwd', '//host/share', '////host/share', 'x-app://run'])(
    '%s is shown, and cannot be clicked',
    (url) => {
      expect(render(`[a](${url})`, { hyperlinks: true, color: 'none', baseUrl: 'file:///d/a.md' })).toBe(`a (${url})\n`)
    },
  )

  test('a relative link leads from the base, in ASCII', () => {
    expect(render('[a](<../é b.md>)', { hyperlinks: true, baseUrl: 'file:///d/e/a.md' })).toContain(
      ';;file:///d/%C3%A9%20b.md\x1b',
    )
  })

  test.each([
    '\x1b[2J',
    '\x07',
    '\x9b2J',
    '\x9d0;t\x9c',
    '\x08',
    '\x7f',
    '\u202e',
    '\u2066',
    '&#13;',
    '&#x202e;',
    '&#12;',
  ])('%j reaches the terminal from nowhere', (bad) => {
    const source = `# a${bad}\n\n\`${bad}\` [${bad}](<https://a.b/${bad}>) ![${bad}](a) <a ${bad}>\n\n    ${bad}\n\n<p>${bad}\n\n|${bad}|\n|-|`
    for (const hyperlinks of [true, false]) expect(faults(render(source, { hyperlinks }), 80)).toEqual([])
  })
})

describe('roles', () => {
  const text = (value) => ({ type: 'text', value })
  const role = (name, children, more) => ({ type: 'blockContainer', role: name, children, ...more })
  const paragraph = (value) => ({ type: 'paragraph', children: [text(value)] })
  const show = (node, options) => lines('---', options, [view({ type: 'thematicBreak', render: () => node })])

  test('an alert keeps its bar, in the colour of its variant', () => {
    const alert = role('alert', [role('title', [text('Tip')]), paragraph('one two three')], { variant: 'tip' })
    expect(show(alert, { width: 10 })).toEqual(['┃ Tip', '┃ one two', '┃ three'])
    expect(render('---', { color: '16' }, [view({ type: 'thematicBreak', render: () => alert })])).toContain(
      '\x1b[32m┃',
    )
  })

  test('a summary stands on its own line above its text', () => {
    expect(show(role('details', [role('summary', [text('Hours')]), paragraph('Nine.')]))).toEqual([
      '▾ Hours',
      '  Nine.',
    ])
  })

  test('definitions stand below their terms', () => {
    const entry = (term) => [role('term', [text(term)]), role('definition', [paragraph('is')])]
    expect(show(role('definitionList', [...entry('a'), ...entry('b')]))).toEqual(['a', '    is', '', 'b', '    is'])
  })

  test('an unknown role keeps its content, and `align` places it', () => {
    const data = { attributes: { align: 'center' } }
    expect(show(role('mine', [paragraph('ab')], { data }), { width: 10 })).toEqual(['    ab'])
  })

  test('exponents and indexes stay apart from their base', () => {
    const script = (name, value) => [text(' x'), { type: 'inlineContainer', role: name, children: [text(value)] }]
    const node = { type: 'paragraph', children: [...script('sup', '10'), ...script('sub', '2'), ...script('sup', 'k')] }
    expect(show(node)).toEqual(['x¹⁰ x₂ x^k'])
    expect(show(node, { ascii: true })).toEqual(['x^10 x_2 x^k'])
  })
})

describe('tools', () => {
  test("a third party's view is laid out within its surroundings, and its strings stay text", () => {
    const bar = view({
      type: 'code',
      backend: 'ansi',
      render: (node, { tools }) =>
        tools.stack([
          tools.paragraph(`\x1b[1m${node.value}`),
          tools.fit((width) => tools.paragraph('#'.repeat(width))),
        ]),
    })
    expect(lines('>     hi', { width: 10 }, [bar])).toEqual(['│ ␛[1mhi', '│', '│ ########'])
  })

  test('a misspelt style or colour is named', () => {
    const styled = (style) => [
      inlineProcessor({
        type: 'text',
        backend: 'ansi',
        render: (_, { inline, tools }) => inline.emit(tools.style(style, 'a')),
      }),
    ]
    expect(() => render('a', {}, styled('bold'))).toThrow('no style "bold"')
    expect(() => render('a', {}, styled({ color: 'rouge' }))).toThrow('"rouge" is not a colour')
  })

  test.each([
    [{ width: 0 }, '`width`'],
    [{ theme: 'drak' }, '`theme`: expected "dark"'],
    [{ colour: '16' }, '`colour`'],
    [{ baseUrl: 'docs/' }, '`baseUrl`'],
  ])('the bad option %j is named', (options, message) => {
    expect(() => ansi(options)).toThrow(message)
  })
})

describe('any document', () => {
  const letters = /[\p{L}\p{N}]/gu
  function shown(node) {
    if (node.type === 'footnoteDefinition') return ''
    if (node.type === 'table')
      return node.children.flatMap((row) => row.children.slice(0, node.align.length).map(shown)).join(' ')
    return node.value ?? node.alt ?? node.children?.map(shown).join(' ') ?? ''
  }

  /** The words that an output lacks. A word may be broken only where it is longer than a line's room. */
  function lost(tree, output) {
    const text = plain(output)
    const whole = new Set(text.match(/[\p{L}\p{N}]+/gu))
    const joined = text.match(letters)?.join('') ?? ''
    return (
      shown(tree)
        .replaceAll('\u00ad', '')
        .match(/[\p{L}\p{N}]+/gu) ?? []
    ).filter(
      (word) =>
        !whole.has(word) &&
        !(/^[\0-\u2e7f]+$/.test(word) ? joined.includes(word) : [...word].every((one) => joined.includes(one))),
    )
  }

  test('real READMEs keep within 40, 60 and 100 cells, lose no word and leak no style', () => {
    const failures = []
    for (const { name, source } of readmes()) {
      const document = pipeline.parse(source)
      for (const width of [40, 60, 100]) {
        const output = render(document, { width, hyperlinks: width === 60 })
        const found = [...faults(output, width), ...lost(document.tree, output)]
        if (found.length > 0) failures.push([name, width, found[0]])
      }
    }
    expect(failures).toEqual([])
  })

  test('with the standard preset, their HTML keeps within the width too', () => {
    const full = createPipeline({ strict: true, parser: fastParser(), extensions: standard({ highlight: false }) })
    const withHtml = readmes().filter(({ source }) => /<(?:table|details|div|p|h1)\b/.test(source))
    expect(withHtml.length).toBeGreaterThan(20)
    expect(withHtml.flatMap(({ source }) => faults(full.render(source, ansi({ width: 60 })).output, 60))).toEqual([])
  })

  test('random documents keep within any width, and leak no style', () => {
    fc.assert(
      fc.property(markdown(), fc.integer({ min: 2, max: 50 }), fc.boolean(), (source, width, hyperlinks) => {
        expect(faults(render(source, { width, hyperlinks }), width)).toEqual([])
      }),
      runs(200),
    )
  })
})
