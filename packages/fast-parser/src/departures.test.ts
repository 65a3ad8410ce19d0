import { readFileSync } from 'node:fs'
import { HtmlRenderer, Parser } from 'commonmark'
import { toHtml } from 'hast-util-to-html'
import { toHast } from 'mdast-util-to-hast'
import { beforeAll, expect, test } from 'vitest'
import { departures } from '../fuzz/departures.mjs'
import { createJudge } from '../fuzz/judge.mjs'

let judge
beforeAll(async () => {
  judge = await createJudge({ preset: false })
})

const raw = { allowDangerousHtml: true }
/** Without what two writers of HTML may do differently: the spelling of `>` and `"`, and line endings around tags. */
const plain = (html) =>
  html
    .replaceAll('&#x3C;', '&lt;')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replace(/<code>([^<]*)<\/code>(?!<\/pre>)/g, (span) => span.replaceAll('\n', ' '))
    .replace(/\n(?=<(?!\/code))|(?<=>)\n/g, '')
    .trim()
const htmlOf = (tree) => plain(toHtml(toHast(tree, raw), raw))
const byCommonmark = (source) => plain(new HtmlRenderer().render(new Parser().parse(source)))

const cases = departures.flatMap(({ name, examples }) => examples.map((source) => [name, source]))

test.each(cases)('%s: %j is read as commonmark.js reads it, and not as micromark does', (name, source) => {
  const { fast, slow } = judge.dialects.gfm
  expect(htmlOf(fast(source))).toBe(byCommonmark(source))
  expect(htmlOf(slow(source))).not.toBe(byCommonmark(source))
  expect(judge.compare('gfm', source)).toEqual({ excused: true })
  expect(judge.explain('gfm', source)).toEqual([name])
})

test('the docs list each departure with its first example, and no others', () => {
  const page = readFileSync(new URL('../../../docs/fast-parser.md', import.meta.url), 'utf8')
  const rows = [...page.matchAll(/^\| ([^|]+) \| (`+) ?(".*") ?\2 \|/gm)]
  expect(rows.map(([, name, , example]) => [name, JSON.parse(example)])).toEqual(
    departures.map(({ name, examples }) => [name, examples[0]]),
  )
})
