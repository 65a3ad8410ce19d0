import fc from 'fast-check'
import { Tokenizer } from 'parse5'
import { expect, test } from 'vitest'
import { decode } from './entities'
import { tokenize } from './tokenizer'

function ours(source) {
  return tokenize(source)
    .map((token) => {
      if (token.kind === 'text') return decode(source.slice(token.from, token.to), false)
      if (token.kind === 'end') return `«/${token.name}»`
      return token.kind === 'start'
        ? `«${token.name} ${JSON.stringify([...token.attributes])} ${token.selfClosing}»`
        : ''
    })
    .join('')
}

function theirs(source) {
  let result = ''
  const characters = (token) => (result += token.chars)
  const ignore = () => {}
  const handler = {
    onStartTag({ tagName, attrs, selfClosing }) {
      result += `«${tagName} ${JSON.stringify(attrs.map(({ name, value }) => [name, value]))} ${selfClosing}»`
    },
    onEndTag: (token) => (result += `«/${token.tagName}»`),
    onCharacter: characters,
    onWhitespaceCharacter: characters,
    onNullCharacter: characters,
    onComment: ignore,
    onDoctype: ignore,
    onEof: ignore,
  }
  new Tokenizer({}, handler).write(source, true)
  return result
}

test('it finds the same tags, attributes and text as parse5', () => {
  const pieces = `<a|<B|</a|<|>|>|/|/>| | |\n|=|"|'|x|Y|href|<!--|-->|--!>|-|<!|<?|&amp;|&amp|&copy|&notin;|&not|&#65|&#x80;|&#0;|&#xD800;|&#99999999;|&bad;|&|;|1`
  const source = fc.array(fc.constantFrom(...pieces.split('|')), { maxLength: 24, size: 'max' })
  fc.assert(
    fc.property(source, (parts) => ours(`${parts.join('')} `) === theirs(`${parts.join('')} `)),
    { seed: 1, numRuns: 20_000 },
  )
})

test('nothing within a script is a tag', () => {
  expect(tokenize('<script>"<b>"</SCRIPT ><i>').map((token) => token.kind)).toEqual(['raw', 'start'])
})
