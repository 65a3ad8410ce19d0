import { directiveFromMarkdown } from 'mdast-util-directive'
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter'
import { directive } from 'micromark-extension-directive'
import { frontmatter } from 'micromark-extension-frontmatter'
import rehypeStringify from 'rehype-stringify'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { remarkFastParse } from '../remark'

/** A plugin that registers syntax as remark's own do. */
const plugin = (syntax, tree) =>
  function () {
    const data = this.data()
    data.micromarkExtensions = [...(data.micromarkExtensions ?? []), ...(syntax ? [syntax] : [])]
    data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), ...(tree ? [tree] : [])]
  }
const matter = (options) => plugin(frontmatter(options), frontmatterFromMarkdown(options))

const body = '~a~ ~~b~~ :c[d] *e* [f]\n\n| g |\n| - |\n\n---\nh\n---\n\n[f]: /f\n'
const heads = ['', '---\na: 1\n---\n', '\uFEFF--- \r\n\r\n---\t\r\n', '+++\n+++\n', '---\n---x\n> a\n', '----\n']
const sources = [...heads.map((head) => head + body), '---\na: 1\n---', '---\n- never closed']

describe.each([
  ['no plugin', [], true],
  ['remark-gfm', [remarkGfm], true],
  ['front matter', [matter()], true],
  ['remark-gfm and both kinds of front matter', [matter(['yaml', 'toml']), remarkGfm], true],
  ['remark-gfm without single tildes', [[remarkGfm, { singleTilde: false }]], false],
  ['front matter anywhere', [matter({ type: 'yaml', marker: '-', anywhere: true })], false],
  ['front matter with its own fence', [matter({ type: 'yaml', fence: '----' })], false],
  ['remark-gfm and directives', [remarkGfm, plugin(directive(), directiveFromMarkdown())], false],
  ['a construct switched off', [plugin({ disable: { null: ['attention'] } })], false],
  [
    'a transform of the tree',
    [remarkGfm, plugin(undefined, { transforms: [(tree) => ({ ...tree, data: {} })] })],
    false,
  ],
])('with %s', (_, plugins, fast) => {
  const ours = unified().use(remarkFastParse).use(plugins)
  const theirs = unified().use(remarkParse).use(plugins)

  test("it gives remark-parse's tree", () => {
    for (const source of sources) expect(ours.parse(source)).toStrictEqual(theirs.parse(source))
  })

  test(`it parses with ${fast ? 'the fast parser' : 'micromark'}`, () => {
    // Only the fast parser lets this list start, as the spec does.
    for (const head of heads.slice(0, 2)) {
      expect(ours.parse(`${head}    a\n\n2. b`).children.at(-1).type).toBe(fast ? 'list' : 'paragraph')
    }
  })
})

test('it works in a whole processor', async () => {
  const processor = unified().use(remarkFastParse).use(remarkGfm).use(remarkRehype).use(rehypeStringify)
  expect(String(await processor.process('~~a~~'))).toBe('<p><del>a</del></p>')
})
