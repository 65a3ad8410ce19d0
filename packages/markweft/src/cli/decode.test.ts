import { gzipSync } from 'node:zlib'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { Decoder, decode } from './decode'

const clean = '# Café “menu”\n\nSoup – €4\n'
const encode = (text, encoding, addBOM = false) => iconv.encode(text, encoding, { addBOM })
const saved = {
  'UTF-8 with a mark': encode(clean, 'utf8', true),
  'UTF-16LE': encode(clean, 'utf16le', true),
  'UTF-16BE': encode(clean, 'utf16be', true),
  'UTF-16LE without a mark': encode(clean, 'utf16le'),
  'UTF-16BE without a mark': encode(clean, 'utf16be'),
  'UTF-32LE': encode(clean, 'utf32le', true),
  'Windows-1252': encode(clean, 'windows-1252'),
  CRLF: Buffer.from(clean.replaceAll('\n', '\r\n')),
  CR: Buffer.from(clean.replaceAll('\n', '\r')),
  'no final newline': Buffer.from(clean.trimEnd()),
}

test.each(Object.keys(saved))('%s gives the clean text, whole or byte by byte', (name) => {
  const { text, doubt } = decode(saved[name])
  expect(text).toBe(clean)
  expect(doubt?.position.start).toEqual(name === 'Windows-1252' ? { line: 1, column: 6 } : undefined)
  const decoder = new Decoder()
  const pieces = [...saved[name]].map((byte) => decoder.write(Uint8Array.of(byte)))
  expect(pieces.join('') + decoder.write(new Uint8Array(), true)).toBe(clean)
  expect(decoder.doubt).toEqual(doubt)
})

test('UTF-16 without a mark is found also where little of it is ASCII', () => {
  const text = '# 地图\n\n朝早く起きて川沿いの道をゆっくり歩いた。\n'
  expect(decode(encode(text, 'utf16le')).text).toBe(text)
})

test('a named encoding is used without a doubt, unless a mark says otherwise', () => {
  expect(decode(encode('地図\n', 'shift_jis'), 'shift_jis')).toEqual({ text: '地図\n', doubt: undefined })
  expect(decode(encode('地図\n', 'utf8', true), 'shift_jis').text).toBe('地図\n')
})

test('one bad byte in UTF-8 costs one character, and its place is named', () => {
  const { text, doubt } = decode(Buffer.concat([Buffer.from('été\nab'), Buffer.of(0xff), Buffer.from('\n')]))
  expect(text).toBe('été\nab\ufffd\n')
  expect(doubt.position.start).toEqual({ line: 2, column: 3 })
})

test.each(['', 'a\n', 'a stray \0 in some text\n', '\x1b[2J\x07\x08\n', 'a real \ufffd\n'])('%j is text', (text) => {
  expect(decode(Buffer.from(text))).toEqual({ text, doubt: undefined })
})

test.each([
  ['a PNG', Buffer.from('89504e470d0a1a0a0000000d4948445200000001', 'hex')],
  ['an archive', gzipSync(clean.repeat(9))],
  ['zeros', Buffer.alloc(64)],
  ['small numbers', Buffer.of(0, 1, 0, 2, 0, 3)],
])('%s is binary', (_, bytes) => {
  expect(() => decode(bytes)).toThrow('binary file')
})
