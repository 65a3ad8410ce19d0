import { ordinaryShapes } from '../test/support/shapes.mjs'
import { apart, table, targets } from './measure.mjs'

const rows = ['micromark', 'fast'].flatMap((parser) =>
  Object.keys(ordinaryShapes).map((shape) => {
    const rounds = parser === 'fast' ? 7 : 3
    const [small, large] = [400_000, 4_000_000].map((size) => apart('one-render.mjs', shape, size, parser, rounds))
    return [`${shape}, ${parser}`, small.ms, large.ms, large.ms / small.ms, small.megabytes, large.megabytes]
  }),
)
const header = ['', 'ms at 400 kB', 'ms at 4 MB', 'ratio', 'peak MB at 400 kB', 'peak MB at 4 MB']
table('Source to HTML at one and ten times the size, within a 500 MB heap', header, rows)
targets(rows.map(([name, , , ratio]) => [`time at ten times the size: ${name}`, ratio, 12]))
