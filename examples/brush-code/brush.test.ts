import { createPipeline } from '@markweft/core'
import { html } from '@markweft/html'
import { expect, test } from 'vitest'
import { brush } from './brush'

const render = (source) => createPipeline({ views: [brush] }).render(source, html()).output

test('a fence with a language gets the brush, and its text stays text', () => {
  expect(render('```c"\na < b\n```')).toBe('<pre class="brush: c&quot;; gutter: false">a &lt; b</pre>\n')
})

test('all other code goes to the next view', () => {
  expect(render('```\na\n```\n\n    b')).toBe('<pre><code>a\n</code></pre>\n<pre><code>b\n</code></pre>\n')
})

test('a first line that is blank survives the browser, which drops one line ending', () => {
  expect(render('```c\n\na\n```')).toBe('<pre class="brush: c; gutter: false">\n\na</pre>\n')
})
