import { expect, test } from 'vitest'
import { labelsFor } from './labels'

test.each([
  ['zh', '复制'],
  ['zh-SG', '复制'],
  ['zh-Hans-HK', '复制'],
  ['zh-HK', '複製'],
  ['zh-hant', '複製'],
  ['ja-JP', 'コピー'],
  ['fi', 'Copy'],
])('%s is served in its language and script, or in English', (locale, copy) => {
  expect(labelsFor(locale).copy).toBe(copy)
})

test.each(['zh-CN', 'zh-TW', 'ja'])('%s has every label', (locale) => {
  const english = labelsFor('en')
  const labels = labelsFor(locale)
  expect(Object.keys(english).filter((key) => labels[key] === english[key])).toEqual([])
  expect(labels.backToReference).toContain('{reference}')
})

test('the most exact of the given languages wins, and the others fill its gaps', () => {
  const given = { 'pt-BR': { saveAs: 'Salvar' }, pt: { saveAs: 'Guardar', close: 'Fechar' }, en: { run: 'Run' } }
  expect(labelsFor('pt-BR', given)).toMatchObject({ saveAs: 'Salvar', close: 'Fechar', copy: 'Copy', run: 'Run' })
  expect(labelsFor('pt-PT', given).saveAs).toBe('Guardar')
  expect(labelsFor('ja', { en: { copy: 'Take' } }).copy).toBe('コピー')
  expect(labelsFor('zh-TW', { 'zh-CN': { copy: '拷贝' } }).copy).toBe('複製')
})

test('a label that is no string is named', () => {
  expect(() => labelsFor('en', { en: { copy: 1 } })).toThrow('The label `copy` must be a string.')
})
