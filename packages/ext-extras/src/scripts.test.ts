import { expect, test } from 'vitest'
import { subscript, superscript } from '.'
import { using } from './render.fixture'

const { show, line, plain, frames } = using(superscript(), subscript())

test.each([
  ['2^10^ and 10^-3^.', '2<sup>10</sup> and 10<sup>-3</sup>.'],
  ['the 4^th^, ^14^C, Na^+^, x^o^', 'the 4<sup>th</sup>, <sup>14</sup>C, Na<sup>+</sup>, x<sup>o</sup>'],
  ['x^2^+y^2^', 'x<sup>2</sup>+y<sup>2</sup>'],
  ['Loom^&trade;^ e^*n*^', 'Loom<sup>™</sup> e<sup><em>n</em></sup>'],
  ['said^[1](/one)^', 'said<sup><a href="/one">1</a></sup>'],
  ['C~6~H~12~O~6~ ~~gone~~ ~so long~', 'C<sub>6</sub>H<sub>12</sub>O<sub>6</sub> <del>gone</del> <del>so long</del>'],
  ['SO~4~^2-^', 'SO<sub>4</sub><sup>2-</sup>'],
])('%j is raised or lowered', (source, expected) => expect(line(source)).toBe(expected))

test.each([
  'x^2+y^2 = r^2',
  'a^b^c and e^(a)+e^(b) and x^2+y^-1',
  '^1.2.0||^2.0.0, or ^3',
  'HEAD^^ and HEAD^1^2',
  '^_^ ^.^ ^-^ (^o^) ^^',
  '[^a][^b] and /^[^x]+^/',
  'Press ^C or ^D',
  'a^`b^`',
  'https://example.org/a^b^',
  'Copy ~/a to ~/b in ~5 min',
])('%j is read as before', (source) => expect(show(source)).toBe(plain(source)))

test('a stream holds back a raised word until it closes, and lets it go at a space', () => {
  expect(frames('n^10^ a')).toEqual(['<p>n</p>', '<p>n<sup>10</sup></p>', '<p>n<sup>10</sup> a</p>'])
  expect(frames('x^2 a')).toEqual(['<p>x</p>', '<p>x^2</p>', '<p>x^2 a</p>'])
  expect(frames('H~2~O')).toEqual(['<p>H</p>', '<p>H<sub>2</sub>O</p>'])
})
