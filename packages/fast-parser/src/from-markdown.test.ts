import { fromMarkdown as withMicromark } from 'mdast-util-from-markdown'
import { expect, test } from 'vitest'
import { referenceTree } from '../../../test/support/reference.mjs'
import { fromMarkdown } from './index'

const source = '# Tides\n\n- [x] ~~low~~ at *six*[^n], [chart] www.example.org\n\n[chart]: /c\n[^n]: `UTC`\n\n'

test('it reads CommonMark unless GFM is asked for, with keys in the order that micromark gives them', () => {
  expect(JSON.stringify(fromMarkdown(source))).toBe(JSON.stringify(withMicromark(source)))
  expect(JSON.stringify(fromMarkdown(source, { gfm: true }))).toBe(JSON.stringify(referenceTree(source)))
})

test.each(['', '\n', '\uFEFF# a', '\uFEFF\uFEFF# a', 'é\0\r\n\r'])('it reads %j as a string and as bytes', (text) => {
  expect(fromMarkdown(text)).toStrictEqual(withMicromark(text))
  expect(fromMarkdown(Buffer.from(text))).toStrictEqual(withMicromark(Buffer.from(text)))
})

test('no two nodes share a point, so that moving one moves no other', () => {
  const points = (node) => [node.position.start, node.position.end, ...(node.children ?? []).flatMap(points)]
  const all = points(fromMarkdown(`> - > a\n\n|a|b|\n|-|-|\n\n${source}`, { gfm: true }))
  expect(new Set(all).size).toBe(all.length)
})

test.each([
  [[1], /as a string or a Uint8Array, but got number/],
  [['a', { extensions: [] }], /no option "extensions"/],
  [['a', { gfm: 'yes' }], /gfm option .* true or false/],
  [['a', 'utf8'], /must be an object/],
])('it refuses the arguments %j', (values, message) => {
  expect(() => fromMarkdown(...values)).toThrow(message)
})
