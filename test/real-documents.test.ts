import { ansi } from '@markweft/ansi'
import { createPipeline } from '@markweft/core'
import { fastParser } from '@markweft/fast-parser'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { standard } from 'markweft'
import { expect, test } from 'vitest'
import { readmes } from './support/readmes.mjs'

// The DOM back-end gets the same documents in its own tests, in a browser.
test.each([
  ['GFM and micromark', {}],
  ['the standard preset and the fast parser', { extensions: standard(), parser: fastParser() }],
])('every README renders on the string back-ends with %s', (_, options) => {
  const pipeline = createPipeline({ ...options, strict: true })
  for (const { name, source } of readmes()) {
    const document = pipeline.parse(source)
    for (const backend of [html(), ansi(), text()]) {
      const { output, diagnostics } = pipeline.render(document, backend)
      const faults = diagnostics.filter(({ code, severity }) => severity === 'error' || code === 'unmatched-node')
      expect(faults, name).toEqual([])
      expect(output.trim() === '', name).toBe(source.trim() === '')
    }
  }
})
