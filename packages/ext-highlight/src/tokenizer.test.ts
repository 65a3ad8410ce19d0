import fc from 'fast-check'
import { createHighlighter, createJavaScriptRegexEngine } from 'shiki'
import { expect, test } from 'vitest'
import { schema } from './options'
import { Palette } from './palette'
import { Tokenizer } from './tokenizer'

const shiki = await createHighlighter({ langs: ['js'], themes: ['nord'], engine: createJavaScriptRegexEngine() })
const grammar = shiki.getLanguage('js')
const palette = new Palette({ light: shiki.getTheme('nord'), dark: shiki.getTheme('nord') }, 1)

function counting() {
  const read = []
  const tokenizeLine = (line, state) => read.push(line) && grammar.tokenizeLine(line, state)
  return { read, tokenizer: new Tokenizer({ tokenizeLine }, palette, schema.parse({})) }
}

const lines = Array.from({ length: 50 }, (_, index) => `f(${index});`)

test('a growing block has each line read once', () => {
  const { read, tokenizer } = counting()
  for (let count = 1; count <= lines.length; count++) tokenizer.tokenize(lines.slice(0, count))
  expect(read).toEqual(lines)
})

test('an edit has only its own lines read', () => {
  const { read, tokenizer } = counting()
  tokenizer.tokenize(lines)
  tokenizer.tokenize(lines.toSpliced(10, 1, 'a;', 'b;'))
  expect(read.slice(lines.length)).toEqual(['a;', 'b;'])
})

test('what it remembers never changes the result', () => {
  const line = fc.constantFrom('/* a', 'b */', '`c', 'let d = 1', 'f({', '})', '', 'class E {', '}')
  fc.assert(
    fc.property(
      fc.array(line),
      fc.array(fc.tuple(fc.nat(8), fc.nat(2), fc.array(line, { maxLength: 2 }))),
      (start, edits) => {
        const { tokenizer } = counting()
        let block = start
        for (const [at, count, added] of edits) {
          block = block.toSpliced(at, count, ...added)
          expect(tokenizer.tokenize(block)).toEqual(counting().tokenizer.tokenize(block))
        }
      },
    ),
    { seed: 5, numRuns: 200 },
  )
})

test('it stops at brackets that nest without end', () => {
  expect(counting().tokenizer.tokenize(Array(5000).fill('((((')).length).toBeLessThan(50)
})
