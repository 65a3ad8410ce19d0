import fc from 'fast-check'
import { expect, test } from 'vitest'
import { legible } from './contrast'

/** WCAG 2's contrast ratio. */
function ratio(...colors) {
  const [low, high] = colors
    .map((color) => color.match(/\w\w/g).map((pair) => Number.parseInt(pair, 16) / 255))
    .map((rgb) => rgb.map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4)))
    .map(([red, green, blue]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue)
    .sort((a, b) => a - b)
  return (high + 0.05) / (low + 0.05)
}

test('any colour is brought to AA on the backgrounds of code', () => {
  fc.assert(
    fc.property(fc.stringMatching(/^#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/), (color) => {
      for (const background of ['#ffffff', '#e8e8e8'])
        expect(ratio(legible(color, 'light', 4.5), background)).toBeGreaterThanOrEqual(4.5)
      for (const background of ['#000000', '#33363b'])
        expect(ratio(legible(color, 'dark', 4.5), background)).toBeGreaterThanOrEqual(4.5)
    }),
    { seed: 6, numRuns: 500 },
  )
})

test('a colour that is legible stays', () => {
  expect([legible('#0550AE', 'light', 4.5), legible('#fc0', 'dark', 4.5)]).toEqual(['#0550ae', '#ffcc00'])
})
