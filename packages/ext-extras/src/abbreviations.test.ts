import { createPipeline } from '@markweft/core'
import { html } from '@markweft/html'
import { expect, test } from 'vitest'
import { abbreviations, definitionLists } from '.'
import { using } from './render.fixture'

const { show, line, plain, frames, pipeline } = using(abbreviations(), definitionLists())
const defined = '*[EPI]: Ends per inch\n\n'
const epi = '<abbr title="Ends per inch">EPI</abbr>'

test('a label is explained wherever text stands, also before its definition', () => {
  const output = show(`# EPI\n\n- **EPI**.\n\n| EPI |\n|-|\n| [EPI](/e) |\n\nEPI\n: (EPI)\n\n${defined}`)
  expect(output.split(epi)).toHaveLength(7)
  expect(output).toContain('<h1 id="epi">')
})

test.each(['EPIC', 'xEPI', 'EPI2', 'éEPI', 'a.EPI', 'EPI.js', 'MY_EPI', 'epi', '`EPI`', 'https://example.org/EPI'])(
  '%j is not the label',
  (source) => expect(show(defined + source)).toBe(plain(source)),
)

test('CJK text needs no space round a label', () => expect(line(`${defined}每EPI计`)).toBe(`每${epi}计`))

test('the longest label wins, also across lines, and the first definition counts', () => {
  expect(line('*[A]: one\n*[A B]: two\n*[A]: three\n*[C++]: "four"\nA\nB, A Bc, C++')).toBe(
    '<abbr title="two">A\nB</abbr>, <abbr title="one">A</abbr> Bc, <abbr title="&quot;four&quot;">C++</abbr>',
  )
})

test('notes keep their numbers', () => {
  const source = 'a[^n] b[^n]\n\n[^n]: c'
  expect(show(defined + source)).toBe(plain(source))
})

test('shared definitions yield to those of the document', () => {
  const shared = using(abbreviations({ definitions: { EPI: 'other', PPI: 'Picks' } }))
  expect(shared.line('PPI')).toBe('<abbr title="Picks">PPI</abbr>')
  expect(shared.line(`${defined}EPI PPI`)).toBe(`${epi} <abbr title="Picks">PPI</abbr>`)
})

test.each(['*[aside]: in italics*', '*[a]:', '*[]: b', '    *[a]: code', `*[a]: ${'long '.repeat(50)}`])(
  '%j defines nothing',
  (source) => expect(show(source)).toBe(plain(source)),
)

test('an edit to a definition reaches the paragraphs that use it', () => {
  const live = pipeline.live()
  const renderer = live.renderer(html())
  for (const title of ['one', 'two']) {
    live.update(`A\n\nb\n\n*[A]: ${title}`)
    expect(renderer.render().output).toContain(`<abbr title="${title}">A</abbr>`)
  }
})

test('a stream shows no part of a definition', () => {
  expect(frames('A\n\n*[A]: one\n')).toEqual(['<p>A</p>', '<p><abbr title="one">A</abbr></p>'])
})

test('the titles that one render copies are held to the limit on references', () => {
  const limited = createPipeline({ extensions: [abbreviations()], limits: { referenceOutput: 1000 } })
  const render = (uses) => limited.render(defined + 'EPI\n\n'.repeat(uses), html()).output
  for (const _ of [1, 2]) expect(render(10).split(epi)).toHaveLength(11)
  expect(() => render(20)).toThrow(/line 27, .* the referenceOutput limit/)
})
