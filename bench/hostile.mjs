import { hostileShapes } from '../test/support/shapes.mjs'
import { apart, table } from './measure.mjs'

const rows = Object.keys(hostileShapes).map((shape) => [
  shape,
  ...['micromark', 'fast'].flatMap((parser) =>
    [40_000, 400_000].map((size) => {
      const { ms, megabytes, outcome } = apart('one-render.mjs', shape, size, parser)
      if (outcome === 'crashed') process.exitCode = 1
      return `${Math.round(ms)} ms, ${Math.round(megabytes)} MB${outcome === 'renders' ? '' : `, ${outcome}`}`
    }),
  ),
])
const header = ['', 'micromark, 40 kB', 'micromark, 400 kB', 'fast, 40 kB', 'fast, 400 kB']
table('Hostile shapes: time, peak memory, and the limit that ends the call', header, rows)
