import { ansi } from '@markweft/ansi'
import { createPipeline, LimitError } from '@markweft/core'
import { dom } from '@markweft/dom'
import { fastParser } from '@markweft/fast-parser'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import fc from 'fast-check'
import { parseHTML } from 'linkedom'
import { standard } from 'markweft'
import { expect, test } from 'vitest'
import { runs } from './support/arbitrary.mjs'
import { safetyProperty, unsafeAnsi, unsafeHtml } from './support/safety.mjs'

test('the checks find what they are there to find', () => {
  expect(unsafeHtml('<script></script><a onclick=a href="java\tscript:a"><img src="data:text/html,a">')).toHaveLength(4)
  expect(unsafeAnsi('\x1b[1ma\x1b[0m\n\x1b[2J\x1b[5m\u009b\r')).toHaveLength(4)
})

test('hostile Markdown gets nothing through any back-end with the standard preset', () => {
  const { document } = parseHTML('<html></html>')
  fc.assert(
    safetyProperty({ createPipeline, LimitError, standard, fastParser, html, dom, ansi, text, document }),
    runs(1500),
  )
})
