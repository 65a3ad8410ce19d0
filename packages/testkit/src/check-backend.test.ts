import { ansi } from '@markweft/ansi'
import { inlineProcessor, view } from '@markweft/core'
import { dom } from '@markweft/dom'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { parseHTML } from 'linkedom'
import { expect, test } from 'vitest'
import { checkBackend } from './index'

const { document } = parseHTML('<html></html>')

test.each([
  ['html', html(), ['<script>', '" onclick="']],
  ['dom', dom({ document }), ['<script>']],
  ['ansi', ansi({ hyperlinks: true }), ['\x1b[2J', '\x07', '\x9b']],
  ['text', text(), []],
])('our %s back-end passes', async (_, backend, unsafe) => {
  await expect(checkBackend(backend, { unsafe })).resolves.toBeUndefined()
})

const plain = text()
const withEntry = (entry, base = plain) => ({ ...base, views: [entry, base.views] })
const block = (type, render) => withEntry(view({ type, backend: 'text', render }))
const all = ['isolation', 'render', 'content', 'escaping', 'document', 'edits', 'streams']
const only = (check) => ({ except: all.filter((name) => name !== check), unsafe: ['<script>'] })
let count = 0

test.each([
  ['render', 'has no views', { ...plain, views: [] }, 'unmatched-node'],
  ['content', 'drops code', block('code', () => null), 'In code, "word1" is missing'],
  ['content', 'drops unknown roles', block('blockContainer', () => null), 'In block roles'],
  ['content', 'glues blocks', { ...plain, finish: (blocks) => blocks.join('') }, 'nothing parts "word3word4"'],
  ['content', 'reverses blocks', { ...plain, finish: (blocks) => blocks.toReversed().join(' ') }, 'out of order'],
  [
    'escaping',
    'passes code spans through',
    withEntry(
      inlineProcessor({
        type: 'inlineCode',
        backend: 'html',
        render: (node, { inline, tools }) => inline.emit(tools.raw(node.value)),
      }),
      html(),
    ),
    '"<script>" in a code span is not escaped',
  ],
  ['isolation', 'counts across renders', block('heading', () => `${count++}`), 'depends on other renders'],
  ['document', 'changes nodes', block('code', (node) => (node.value += '!')), 'changed the document'],
  ['edits', 'reads positions', block('code', (node) => `${node.position?.start.line}`), 'live output differs'],
  [
    'streams',
    'keeps state in its tools',
    block('heading', (_, context) => (context.tools.seen = `${context.tools.seen}+`)),
    'end of a stream',
  ],
  ['render', 'has an opaque output', { ...plain, finish: () => new Map() }, 'Give checkBackend a `read`'],
])('%s fails for a back-end that %s', async (check, _, backend, message) => {
  const error = await checkBackend(backend, only(check)).catch((error) => error)
  expect(error.failures).toMatchObject([{ check, message: expect.stringContaining(message) }])
})

test('reads plain data, and any other output through `read`', async () => {
  await expect(checkBackend({ ...plain, finish: (blocks) => blocks }, only('content'))).resolves.toBeUndefined()
  const backend = { ...plain, finish: (blocks) => new Set(blocks) }
  await expect(checkBackend(backend, { ...only('content'), read: (set) => [...set].join() })).resolves.toBeUndefined()
})

test('names the part that a back-end lacks', async () => {
  await expect(checkBackend({ ...plain, finish: undefined })).rejects.toThrow('`backend.finish`: expected a function')
  await expect(checkBackend(text)).rejects.toThrow('`backend`: expected object')
})
