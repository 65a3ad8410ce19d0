import { createPipeline } from '@markweft/core'
import { describe, expect, test } from 'vitest'
import { ordinaryShapes } from '../../../test/support/shapes.mjs'
import { createRandom, randomDocument } from '../fuzz/documents.mjs'
import { everyRule, rulePieces } from '../fuzz/rules.mjs'
import { fastParser } from './index'

const runs = Number(process.env.RUNS ?? 60)

/** A few random documents in a row, with some lines repeated so that blocks grow long enough to be cut. */
function longDocument(random, pieces) {
  const text = Array.from({ length: 3 }, () => randomDocument(random, pieces)).join('\n')
  return text.replace(/.*\n/g, (line) => (random.chance(0.1) ? line.repeat(30) : line))
}

describe.each([
  ['GFM', [], undefined],
  ['rules', [everyRule], rulePieces],
])('with %s', (_, extensions, pieces) => {
  const pipeline = createPipeline({ parser: fastParser(), extensions })

  test('an edited document equals a fresh parse', () => {
    for (let run = 0; run < runs; run++) {
      const random = createRandom(11, run)
      const live = pipeline.live()
      live.update(longDocument(random, pieces))
      for (let edit = 0; edit < 5; edit++) {
        const before = live.source
        const start = random.below(before.length + 1)
        const end = Math.min(start + random.pick([0, 0, 1, 2, 20]), before.length)
        const change = { start, end, text: randomDocument(random, pieces).slice(0, random.pick([0, 1, 3, 30])) }
        live.update(change)
        expect(live.document.tree, JSON.stringify([before, change])).toEqual(pipeline.parse(live.source).tree)
      }
    }
  })

  test('a stream ends as a fresh parse does', () => {
    for (let run = 0; run < runs; run++) {
      const random = createRandom(13, run)
      const source = longDocument(random, pieces)
      const size = random.pick([3, 16, 50])
      const live = pipeline.live()
      for (let index = 0; index < source.length; index += size) live.append(source.slice(index, index + size))
      live.end()
      expect(live.document.tree, JSON.stringify([source, size])).toEqual(pipeline.parse(source).tree)
    }
  })
})

test.each(['long list', 'long table', 'long code'])(
  'a stream within a %s is not read again from its start',
  (shape) => {
    const source = ordinaryShapes[shape](6000)
    const parser = fastParser()
    let longest = 0
    const watched = {
      parse(text, request) {
        longest = Math.max(longest, text.length)
        return parser.parse(text, request)
      },
    }
    const live = createPipeline({ parser: watched }).live()
    for (let index = 0; index < source.length; index += 16) live.append(source.slice(index, index + 16))
    live.end()
    expect(live.document.tree).toEqual(createPipeline().parse(source).tree)
    expect(longest).toBeGreaterThan(0)
    expect(longest).toBeLessThan(1000)
  },
)
