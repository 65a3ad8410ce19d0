import { html } from '@markweft/html'
import { expect, test } from 'vitest'
import { toc } from '.'
import { using } from './render.fixture'

const { show, plain, frames, pipeline } = using(toc())
const item = (id, text, rest = '') => `<li><a href="#${id}">${text}</a>${rest}</li>`
const navOf = (output) => /<nav class="toc">(.*)<\/nav>/.exec(output)?.[1]

test.each(['[TOC]', '[toc]', '[[toc]]', '[[_TOC_]]'])('%s lists the headings by their ids', (marker) => {
  expect(navOf(show(`${marker}\n\n## Round\n\n## Round\n\n## Round 1`))).toBe(
    `<ul>${item('round', 'Round')}${item('round-1', 'Round')}${item('round-1-1', 'Round 1')}</ul>`,
  )
})

test('skipped levels leave no empty items, and labels are plain text', () => {
  expect(navOf(show('[TOC]\n### a\n# [b](/b)\n#### `<c>`\n## d\n#'))).toBe(
    `<ul>${item('a', 'a')}${item('b', 'b', `<ul>${item('c', '&lt;c&gt;')}${item('d', 'd')}</ul>`)}</ul>`,
  )
})

test('options choose the depths and the numbering', () => {
  const middle = using(toc({ minDepth: 2, maxDepth: 2, ordered: true }))
  expect(navOf(middle.show('[TOC]\n# a\n## b\n### c'))).toBe(`<ol>${item('b', 'b')}</ol>`)
  expect(() => toc({ minDepth: 3, maxDepth: 2 })).toThrow('`minDepth` is above `maxDepth`')
})

test('links follow `idPrefix`', () => {
  expect(pipeline.render('[TOC]\n# a', html(), { idPrefix: 'p-' }).output).toMatch(/href="#p-a".*id="p-a"/s)
})

test('without headings it shows nothing', () => expect(show('[TOC]')).toBe(''))

test.each(['See [TOC]', 'a\n[TOC]', '[TOC](/a)', '\\[TOC]', '[TOC]\n\n[toc]: /a "b"'])('%j is no marker', (source) => {
  expect(show(`# h\n${source}`)).toBe(plain(`# h\n${source}`))
})

test('a flood of markers stays text, and is reported', () => {
  const { output, diagnostics } = pipeline.render('[TOC]\n# a\n'.repeat(9), html())
  expect(output).not.toContain('<nav')
  expect(output).toContain('<p>[TOC]</p>')
  expect(diagnostics[0].code).toBe('toc-limit')
})

test('in a stream it grows with the headings, and its marker never shows', () => {
  expect(frames('[[_TOC_]]\n\n# a\n# b').map(navOf)).toEqual([
    `<ul>${item('a', 'a')}</ul>`,
    `<ul>${item('a', 'a')}${item('b', 'b')}</ul>`,
  ])
})
