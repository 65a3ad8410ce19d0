import { expect, test, vi } from 'vitest'
import { appearanceAttributes, applyAppearance } from '.'

test('only what is set becomes an attribute', () => {
  expect(appearanceAttributes({ theme: 'my-own', scheme: null, size: undefined })).toEqual({
    'data-markweft-theme': 'my-own',
  })
})

test.each([
  ['dark', 'expected an object'],
  [{ scheme: 'night' }, '`scheme` is "night", expected system or light or dark'],
  [{ size: 14 }, '`size` is 14, expected normal or compact'],
  [{ theme: '"><b>' }, 'expected a name of lower-case letters'],
  [{ colour: 'red' }, 'unknown key `colour`'],
])('%j is refused with its cause', (appearance, message) => {
  expect(() => appearanceAttributes(appearance)).toThrow(message)
})

test('a bad appearance changes nothing', () => {
  const element = { setAttribute: vi.fn(), removeAttribute: vi.fn() }
  expect(() => applyAppearance(element, { theme: 'simple', size: 'huge' })).toThrow('`size`')
  expect(element.setAttribute).not.toHaveBeenCalled()
})
