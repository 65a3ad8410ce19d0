// Usage: npm run fuzz:safety [-- CASES [SEED]]
import fc from 'fast-check'
import { parseHTML } from 'linkedom'
import { safetyProperty } from '../test/support/safety.mjs'

const [numRuns = 200_000, seed = Date.now() % 2 ** 31] = process.argv.slice(2).map(Number)
const names = ['core', 'markweft', 'fast-parser', 'html', 'dom', 'ansi', 'text']
const modules = await Promise.all(names.map((name) => import(`../packages/${name}/dist/index.js`)))

fc.assert(safetyProperty(Object.assign({ document: parseHTML('<html></html>').document }, ...modules)), {
  numRuns,
  seed,
})
console.log(`${numRuns} cases with seed ${seed}: nothing unsafe, and nothing thrown but LimitError.`)
