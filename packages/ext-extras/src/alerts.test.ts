import { expect, test } from 'vitest'
import { alerts, containers } from '.'
import { using } from './render.fixture'

const { show, plain, frames, pipeline } = using(alerts())
const alert = (kind, title, body) =>
  `<div class="alert alert-${kind}" role="note"><p class="title">${title}</p>${body}</div>`

test.each(['Note', 'Tip', 'Important', 'Warning', 'Caution'])('%s is an alert in any case', (title) => {
  const expected = alert(title.toLowerCase(), title, '<p>Mind the step.</p>')
  expect(show(`> [!${title.toUpperCase()}]\n> Mind the step.`)).toBe(expected)
  expect(show(`> [!${title.toLowerCase()}]\n> Mind the step.`)).toBe(expected)
})

test.each(['\n> ', '  \n> ', '\n>\n> ', '\r\n> ', '\n'])('the body may follow after %j', (between) => {
  expect(show(`> [!TIP]${between}*Oil* it.`)).toBe(alert('tip', 'Tip', '<p><em>Oil</em> it.</p>'))
})

test.each([
  '> [!NOTE] on the same line\n> b',
  '> [!NOTE]*b*',
  '> [!NOTE]',
  '> [!HINT]\n> b',
  '> a\n> [!NOTE]\n> b',
  '[!NOTE]\nb',
  '- > [!NOTE]\n  > b',
  '> > [!NOTE]\n> > b',
])('%j is no alert, as on GitHub', (source) => expect(show(source)).toBe(plain(source)))

test('alerts nest in lists on request, and always in containers', () => {
  const inner = alert('note', 'Note', '<p>b</p>')
  expect(using(alerts({ nested: true })).show('- > [!NOTE]\n  > b')).toBe(`<ul><li>${inner}</li></ul>`)
  expect(using(alerts(), containers()).show(':::box\n> [!NOTE]\n> b\n:::')).toContain(inner)
})

test('labels replace the titles, and stay text', () => {
  const german = using(alerts({ labels: { note: '<Hinweis>' } }))
  expect(german.show('> [!NOTE]\n> a\n\n> [!TIP]\n> b')).toBe(
    alert('note', '&lt;Hinweis&gt;', '<p>a</p>') + alert('tip', 'Tip', '<p>b</p>'),
  )
})

test('an alert has the position of its quote', () => {
  const [, node] = pipeline.parse('a\n\n> [!NOTE]\n> b').tree.children
  expect(node.position).toMatchObject({ start: { offset: 3 }, end: { offset: 16 } })
})

test('a stream shows neither the marker nor a quote', () => {
  expect(frames('> [!WARNING]\n> Hot')).toEqual(
    ['H', 'Ho', 'Hot'].map((text) => alert('warning', 'Warning', `<p>${text}</p>`)),
  )
})
