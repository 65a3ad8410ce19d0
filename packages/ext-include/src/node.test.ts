import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createPipeline } from '@markweft/core'
import { text } from '@markweft/text'
import { afterAll, expect, test, vi } from 'vitest'
import { include } from './index'
import { fileResolver } from './node'

const folder = mkdtempSync(join(tmpdir(), 'markweft-include-'))
const root = join(folder, 'site')
mkdirSync(join(root, 'parts'), { recursive: true })
mkdirSync(join(folder, 'site-private'))
writeFileSync(join(folder, 'site-private/secret.md'), 'secret')
writeFileSync(join(root, '..a.md'), 'inside')
symlinkSync(join(folder, 'site-private'), join(root, 'out'))
symlinkSync(join(root, '..a.md'), join(root, 'parts/alias.md'))
afterAll(() => rmSync(folder, { recursive: true }))

const render = (path, resolver = fileResolver({ root })) =>
  createPipeline({ extensions: [include({ resolver })] }).render(`!!!include(${path})!!!`, text(), {
    path: 'parts/main.md',
  })

test.each(['../..a.md', 'alias.md', join(root, '..a.md')])('%s is under the root', (path) => {
  expect(render(path).output).toBe('inside')
})

test.each([
  '../../site-private/secret.md',
  '../out/secret.md',
  '../out/absent.md',
  '../../absent.md',
  join(folder, 'site-private/secret.md'),
])('%s is outside it, whether it exists or not', (path) => {
  expect(render(path).diagnostics[0].message).toMatch(/outside the root folder\.$/)
})

test.each([
  ['absent.md', {}, 'no such file'],
  ['../parts', {}, 'not a file'],
  ['alias.md', { maxBytes: 2 }, 'more than 2 bytes'],
])('%s is refused with its cause', (path, options, cause) => {
  expect(render(path, fileResolver({ root, ...options })).diagnostics[0].message).toContain(cause)
})

test('Unicode is read by its mark, and anything else is refused rather than misread', () => {
  const utf16 = Buffer.from('\uFEFFthé\r\nb', 'utf16le')
  for (const bytes of [Buffer.from('\uFEFFthé\rb'), utf16, Buffer.from(utf16).swap16()]) {
    writeFileSync(join(root, 'parts/e.md'), bytes)
    expect(render('e.md').output).toBe('thé\nb')
  }
  for (const bytes of [Buffer.from('thé', 'latin1'), Buffer.from('tea', 'utf16le')]) {
    writeFileSync(join(root, 'parts/e.md'), bytes)
    expect(render('e.md').diagnostics[0].message).toContain('not UTF-8 text')
  }
})

test('the cache reads a file once, until it changes', () => {
  const decode = vi.fn((bytes) => String(Buffer.from(bytes)))
  const resolver = fileResolver({ root, decode, cache: true })
  writeFileSync(join(root, 'parts/c.md'), 'one')
  expect([render('c.md', resolver).output, render('c.md', resolver).output, decode.mock.calls.length]).toEqual([
    'one',
    'one',
    1,
  ])
  writeFileSync(join(root, 'parts/c.md'), 'other')
  expect(render('c.md', resolver).output).toBe('other')
})
