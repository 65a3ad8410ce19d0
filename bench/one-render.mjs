// Renders one shape at one size, in a process of its own, and prints its time and peak memory.
import { hostileShapes, ordinaryShapes } from '../test/support/shapes.mjs'
import { median, peakMegabytes, time } from './measure.mjs'
import { consume, load } from './subjects.mjs'

const [shape, size, parser, rounds = 1] = process.argv.slice(2)
const [{ createPipeline, LimitError }, { html }, { fastParser }] = await Promise.all(
  ['core', 'html', 'fast-parser'].map(load),
)
const pipeline = createPipeline({ parser: parser === 'fast' ? fastParser() : undefined })
const make = ordinaryShapes[shape] ?? hostileShapes[shape]

let outcome = 'renders'
function render(source) {
  try {
    consume(pipeline.render(source, html()).output)
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    outcome = error.limit
  }
}

for (let round = 0; round < 5; round++) pipeline.render((ordinaryShapes[shape] ?? ordinaryShapes.prose)(30_000), html())
const source = make(Number(size))
const times = Array.from({ length: Number(rounds) }, () => {
  globalThis.gc()
  return time(() => render(source))
})
console.log(JSON.stringify({ ms: median(times), megabytes: peakMegabytes(), outcome }))
