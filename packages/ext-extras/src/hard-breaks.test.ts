import { safeHtml } from '@markweft/ext-safe-html'
import { expect, test } from 'vitest'
import { hardBreaks } from '.'
import { using } from './render.fixture'

const { line, show, plain } = using(hardBreaks())

test.each(['a\nb', 'a\r\nb', 'a  \nb', 'a\\\nb'])('%j has one break', (source) => expect(line(source)).toBe('a<br />b'))

test('breaks reach into and between spans', () => {
  expect(line('*a\nb*\n`c`')).toBe('<em>a<br />b</em><br /><code>c</code>')
})

test('a line that ends in a break tag gets no second one', () => {
  expect(using(hardBreaks(), safeHtml()).line('a<br>\nb')).toBe('a<br />b')
})

test.each(['`a\nb`', '```\na\nb\n```', '- a\n- b'])('%j has none', (source) => expect(show(source)).toBe(plain(source)))
