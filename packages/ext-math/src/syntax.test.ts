import { createPipeline } from '@markweft/core'
import { fastParser } from '@markweft/fast-parser'
import { text } from '@markweft/text'
import { describe, expect, test } from 'vitest'
import { readmes } from '../../../test/support/readmes.mjs'
import { math } from './index'

const pipeline = createPipeline({ extensions: [math()] })
const fast = createPipeline({ extensions: [math()], parser: fastParser() })

function formulas(node) {
  if (node.type === 'inlineMath') return [node.value]
  return node.type === 'math' ? [{ display: node.value }] : (node.children ?? []).flatMap(formulas)
}

test.each([
  ['Tickets cost $8 for *kids* and $14 for adults, so $n$ matters.', ['n']],
  ['The side is \\(s_1\\), so:\n\n\\[\nA = s_1^2\n\\]', ['s_1', { display: 'A = s_1^2' }]],
  ['$$ t = u \\cdot v $$', [{ display: 't = u \\cdot v' }]],
  ['So:\n$$\na\n- b\n$$\nand', [{ display: 'a\n- b' }]],
  [
    '$$\\begin{aligned}\na &= b\n\\end{aligned}$$\n\n$c$',
    [{ display: '\\begin{aligned}\na &= b\n\\end{aligned}' }, 'c'],
  ],
  ['$$x = 1\n\n$y$', [{ display: 'x = 1' }, 'y']],
  ['- \\[ a = b \\]\n> $$\n> c\n> $$', [{ display: 'a = b' }, { display: 'c' }]],
  ['$$ a $$ starts, $$b$$ and $$   c d  $$ follow, as does \\[e^2\\].', ['a', 'b', 'c d', 'e^2']],
  ['Not $a\nb$ but $c$, nor $$d\ne$$ but $$f$$', ['c', 'f']],
  ['$a \\$ b$, *one $c* d$, _$e$_, $`f$`$', ['a \\$ b', 'c* d', 'e', 'f$']],
  ['设$x$为 $2$ 或 $2n + 1$，\\(5\\) 和 \\(mgh\\)', ['x', '2', '2n + 1', '5', 'mgh']],
])('%j', (source, expected) => {
  expect(formulas(pipeline.parse(source).tree)).toEqual(expected)
  expect(formulas(fast.parse(source).tree)).toEqual(expected)
})

const without = createPipeline()

test.each([
  'From $5 to $10, or $5-$10, or 16$ or $15.',
  'It costs $5 (or 5$) in all.',
  'Set $HOME/$USER, $PATH:$(pwd), $(CC)$(FLAGS) and $A/$' + '{B}.',
  'Both "$a" and "b$" match.',
  'Rated $$ or $$, never $$$ nor $$$a$$$.',
  '$$ is the process id\nof the shell.',
  'Not $ a $, $ a$, b$a$ or $a$b, nor \\$a$.',
  'Use `$a$`, $b and `c$`.',
  'See note \\[1\\] and \\[WIP\\] \\(see below\\), file\\(s\\), \\(2024-05-01\\), \\(\\#12\\), \\([a](b)\\).',
  '\\[1\\]',
  'Call \\_\\_init\\(\\) with \\[a, b\\] or \\[my\\_name\\].',
])('%j stays prose', (source) => expect(pipeline.parse(source).tree).toEqual(without.parse(source).tree))

test('real READMEs that are not about maths have none', () => {
  const others = readmes().filter(({ source }) => !/katex|latex|math/i.test(source))
  expect(others.flatMap(({ source }) => formulas(fast.parse(source).tree))).toEqual([])
})

test('each family of delimiters can be turned off', () => {
  const found = (options) => formulas(createPipeline({ extensions: [math(options)] }).parse('$a$ \\(b\\)').tree)
  expect(found({ dollars: false })).toEqual(['b'])
  expect(found({ brackets: false })).toEqual(['a'])
})

describe('in a stream', () => {
  function frames(source) {
    const live = pipeline.live()
    const renderer = live.renderer(text())
    return [...source].map((character) => live.append(character) && renderer.render().output)
  }

  test.each([
    ['Take $x^2$ and \\(\\frac{a}{b}\\), $2^n$ or $$y_1$$ now', 'Take x² and a/b, 2ⁿ or y₁ now'],
    ['So\n\n$$\n\\sqrt{x}\n$$\n\n\\[\n\\pi^2\n\\]\n\n$$a^2$$\n\nEnd', 'So\n\n√x\n\nπ²\n\na²\n\nEnd'],
  ])('no frame of %j shows TeX', (source, last) => {
    const seen = frames(source)
    for (const frame of seen) expect(frame.replace(/\$2$/, '')).not.toMatch(/[$\\^_{]/)
    expect(seen.at(-1)).toBe(last)
  })

  test('prices and variables show as they arrive', () => {
    for (const source of ['It is $8 for kids', 'Set $HOME first', 'See \\[1\\] for more']) {
      expect(frames(source).at(-1)).toBe(source.replaceAll('\\', ''))
    }
  })

  test('a formula that has closed is not repaired', () => {
    expect(frames('Set $i to zero and').at(-1)).toBe('Set $i to zero and')
    expect(frames('In $[0,1)$ and $a<b$ so').at(-1)).toBe('In [0, 1) and a < b so')
  })
})
