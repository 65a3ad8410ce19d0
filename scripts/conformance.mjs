// Usage: npm run conformance [-- FOLDER], where FOLDER holds gfm.json, the GFM spec's extension examples.
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { parseFragment } from 'parse5'
import { createPipeline } from '../packages/core/dist/index.js'
import { html } from '../packages/html/dist/index.js'
import { commonmarkExamples, specOptions } from '../test/support/spec.mjs'

/** Elements, attributes and text. GitHub adds classes to task lists, which the spec's examples lack. */
function structure(node) {
  if (node.nodeName === '#text') return node.value
  const attributes = (node.attrs ?? []).filter(({ name, value }) => !(name === 'class' && value.includes('task-list')))
  return {
    name: node.nodeName,
    attributes: Object.fromEntries(attributes.map(({ name, value }) => [name, value])),
    children: (node.childNodes ?? []).map(structure).filter((child) => child !== '\n'),
  }
}

const suites = [{ name: 'CommonMark', gfm: false, examples: commonmarkExamples, read: (markup) => markup }]
const [folder] = process.argv.slice(2)
if (folder) {
  const examples = JSON.parse(readFileSync(join(resolve(process.env.INIT_CWD ?? '', folder), 'gfm.json'), 'utf8'))
  suites.push({ name: 'GFM', gfm: true, examples, read: (markup) => structure(parseFragment(markup)) })
}

for (const { name, gfm, examples, read } of suites) {
  const pipeline = createPipeline({ gfm })
  const failed = examples.filter((example) => {
    const { output } = pipeline.render(example.markdown, html(specOptions))
    if (isDeepStrictEqual(read(output), read(example.html))) return false
    console.log(`${name} example ${example.number}`, { ...example, output })
    return true
  })
  console.log(`${name}: ${examples.length - failed.length} passed, ${failed.length} failed`)
  if (failed.length > 0) process.exitCode = 1
}
