import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { describe, expect, test } from 'vitest'
import { collection, contextKey, createContext, createPipeline, inlineProcessor, view } from '../index'

const toHtml = (source, ...views) =>
  createPipeline({ views, strict: true }).render(source, html({ headingIds: false })).output
const toText = (source, ...views) => createPipeline({ views, strict: true }).render(source, text()).output
const tagged = (tag) => view({ type: 'paragraph', backend: 'text', render: (_, __, next) => `${tag}(${next()})` })

describe('matching', () => {
  test("the order is the call's, the application's, each extension's, the back-end's", () => {
    const extensions = ['one', 'two'].map((name) => ({ name, views: [tagged(name)] }))
    const pipeline = createPipeline({ extensions, views: [tagged('app')] })
    expect(pipeline.render('x', text(), { views: [tagged('call')] }).output).toBe('call(app(one(two(x))))')
    expect(pipeline.render('x', text()).output).toBe('app(one(two(x)))')
  })

  test('accepts narrows, undefined declines, and null renders nothing', () => {
    const views = [
      view({ type: 'heading', accepts: (node) => node.depth === 1, render: () => 'first' }),
      view({ type: 'heading', render: (node) => (node.depth === 2 ? null : undefined) }),
    ]
    expect(toText('# a\n## b\n### c', views)).toBe('first\n\nc')
  })

  test('an entry for another back-end is passed over', () => {
    expect(toHtml('x', tagged('text only'))).toBe('<p>x</p>\n')
  })

  test('a default gets only what no entry for the type takes', () => {
    const extension = { name: 'odd', transforms: [(tree) => void tree.children.push({ type: 'odd' })] }
    const views = [view({ type: '*', render: (node) => `?${node.type}` })]
    expect(createPipeline({ extensions: [extension], views }).render('a', text()).output).toBe('a\n\n?odd')
  })

  test('a collection is flat, frozen and reusable', () => {
    const shared = collection(tagged('a'), [tagged('b')])
    expect(Object.isFrozen(shared)).toBe(true)
    expect(toText('x', collection(shared, tagged('c')))).toBe('a(b(c(x)))')
  })

  test('a processor for links also gets those made by reference', () => {
    const upper = inlineProcessor({
      type: 'link',
      render: (node, _, next) => next({ ...node, url: node.url.toUpperCase() }),
    })
    expect(toHtml('[a] [b](/b)\n\n[a]: /a', upper)).toBe('<p><a href="/A">a</a> <a href="/B">b</a></p>\n')
  })
})

describe('a portable entry', () => {
  const quoted = view({ type: 'code', render: (_, __, next) => ({ type: 'blockquote', children: [next()] }) })

  test('wraps what next gives, on every back-end', () => {
    expect(toHtml('    a', quoted)).toBe('<blockquote>\n<pre><code>a\n</code></pre>\n</blockquote>\n')
    expect(toText('    a', quoted)).toBe('a')
  })

  test('may return a changed copy, which keeps its heading id', () => {
    const views = [view({ type: 'heading', render: (node) => ({ ...node, depth: 3 }) })]
    expect(createPipeline({ views }).render('# a\n# a', html()).output).toBe('<h3 id="a">a</h3>\n<h3 id="a-1">a</h3>\n')
  })

  test('still matches nodes of its type within the one that it replaced', () => {
    const unquote = view({ type: 'blockquote', render: (node) => ['>', ...node.children] })
    expect(toText('> > a', unquote)).toBe('>\n\n>\n\na')
  })

  test('has its strings escaped, and its phrasing content put in a paragraph', () => {
    expect(toHtml('---', view({ type: 'thematicBreak', render: () => ['<b>', { type: 'break' }] }))).toBe(
      '<p>&lt;b&gt;<br />\n</p>\n',
    )
  })

  test('that matches its own result for ever is reported', () => {
    const views = [view({ type: 'code', render: (node) => ({ type: 'blockContainer', children: [{ ...node }] }) })]
    const { output, diagnostics } = createPipeline({ views }).render('    a', text())
    expect(output).toBe('a')
    expect(diagnostics[0].message).toMatch(/keeps matching its own result/)
  })
})

describe('the inline state', () => {
  const shout = inlineProcessor({
    type: 'delete',
    backend: 'web',
    render(node, { inline }) {
      const stop = inline.postProcess((draft) => draft.toUpperCase())
      inline.children(node)
      stop()
    },
  })

  test('marks outlive a flush, so an image in a bold link is bold and linked', () => {
    expect(toHtml('[**a ![b](/b) c**](/l)')).toBe(
      '<p><a href="/l"><strong>a <img src="/b" alt="b" /> c</strong></a></p>\n',
    )
  })

  test('post-processors outlive a flush, and see text before it is escaped', () => {
    expect(toHtml('a ~~b `c` *d* &~~ e', shout)).toBe('<p>a B <code>c</code> <em>D</em> &amp; e</p>\n')
  })

  test('a mark that is left open closes with its block', () => {
    const open = inlineProcessor({
      type: 'html',
      backend: 'web',
      render: (_, { inline, tools }) => inline.push((content) => tools.element('u', null, content)),
    })
    expect(toHtml('a <u>b\n\nc', open)).toBe('<p>a <u>b</u></p>\n<p>c</p>\n')
  })

  test('the draft holds the text since the last flush', () => {
    const count = inlineProcessor({
      type: 'inlineCode',
      backend: 'text',
      render: (_, { inline }) => inline.emit(`${inline.draft.length}`),
    })
    expect(toText('abc`x`d`x`', count)).toBe('abc3d1')
  })
})

describe('an entry that throws', () => {
  const broken = inlineProcessor({
    type: 'strong',
    backend: 'web',
    render(node, { inline, tools }) {
      inline.push((content) => tools.element('u', null, content))
      inline.children(node)
      throw new Error('no ink')
    },
  })
  const extensions = [{ name: 'pen', views: [broken] }]

  test('leaves nothing half done, loses no content, and is named with the position', () => {
    const { output, diagnostics } = createPipeline({ extensions }).render('a\nb **c** d', html(), { path: 'x.md' })
    expect(output).toBe('<p>a\nb <strong>c</strong> d</p>\n')
    expect(diagnostics).toMatchObject([
      { code: 'view-failed', severity: 'error', file: 'x.md', position: { start: { line: 2, column: 3 } } },
    ])
    expect(diagnostics[0].message).toMatch(/extension "pen".*no ink/)
  })

  test('is rethrown when strict', () => {
    expect(() => createPipeline({ extensions, strict: true }).render('**c**', html())).toThrow('no ink')
  })

  test('does not double the work at each level of nesting', () => {
    let calls = 0
    const failing = view({
      type: 'blockquote',
      backend: 'text',
      render(node, context) {
        calls++
        throw new Error(context.blocks(node).join())
      },
    })
    expect(createPipeline({ views: [failing] }).render(`${'>'.repeat(20)} a`, text()).output).toBe('a')
    expect(calls).toBe(20)
  })

  test('is told so if it is asynchronous', () => {
    const views = [view({ type: 'paragraph', render: async () => 'late' })]
    expect(createPipeline({ views }).render('a', text()).diagnostics[0].message).toMatch(/returned a promise/)
  })
})

test('a node that nothing matches shows its children or its source, with a diagnostic', () => {
  const rename = (tree) => {
    for (const node of tree.children) node.type = `odd-${node.type}`
  }
  const { output, diagnostics } = createPipeline({ extensions: [{ name: 'odd', transforms: [rename] }] }).render(
    '# *a*\n***',
    html(),
  )
  expect(output).toBe('<p><em>a</em></p>\n<p>***</p>\n')
  expect(diagnostics.map(({ code }) => code)).toEqual(['unmatched-node', 'unmatched-node'])
})

describe('the context', () => {
  const Locale = contextKey('locale')
  const Seen = contextKey('seen')

  test('falls back on its outer context, and never changes it', () => {
    const outer = createContext().with(Locale, 'ja')
    expect(createContext(outer).get(Locale)).toBe('ja')
    expect([createContext(outer).with(Locale, 'en').get(Locale), outer.get(Locale)]).toEqual(['en', 'ja'])
    expect(outer.get(contextKey('locale'))).toBeUndefined()
  })

  test('is one for rules, transforms and views, and fresh for each call, also a nested one', () => {
    const note = (context, what) => context.state(Seen, () => []).push(what)
    const extension = {
      name: 'notes',
      syntax: [{ kind: 'inline', trigger: '%', pattern: /%/, node: (_, context) => void note(context, 'rule') }],
      transforms: [(_, context) => void note(context, 'transform')],
      views: [
        view({ type: 'code', render: (node, context) => pipeline.render(node.value, text(), { context }).output }),
        view({
          type: 'thematicBreak',
          render: (_, context) => `${context.get(Locale)} ${context.state(Seen, () => [])}`,
        }),
      ],
    }
    const pipeline = createPipeline({ extensions: [extension] })
    const call = { context: createContext().with(Locale, 'ja') }
    expect(pipeline.render('%\n\n    ***\n***', text(), call).output).toBe('%\n\nja transform\n\nja rule,transform')
    expect(pipeline.render('***', text()).output).toBe('undefined transform')
  })

  test("tells a node's ancestors and its place among its siblings", () => {
    const where = inlineProcessor({
      type: 'inlineCode',
      render: (_, { ancestors, index }) => `${ancestors.map(({ type }) => type)} ${index}`,
    })
    expect(toText('> *a `b`*', where)).toBe('a blockquote,paragraph,emphasis 1')
  })

  test('a cancelled call throws the reason, also from within a view', () => {
    const controller = new AbortController()
    const views = [view({ type: 'paragraph', render: () => void controller.abort(new Error('enough')) })]
    expect(() => createPipeline({ views }).render('a\n\nb', text(), { signal: controller.signal })).toThrow('enough')
    expect(() => createPipeline().parse('a', { signal: controller.signal })).toThrow('enough')
  })
})

test('a back-end with no views yet shows the text, and says what it lacks', () => {
  const { output, diagnostics } = createPipeline({ strict: true }).render('# a\nb', { ...text(), views: [] })
  expect(output).toBe('a\n\nb')
  expect(diagnostics.map(({ message }) => message)).toContain('No view renders `paragraph` on this back-end.')
})

describe("a newcomer's mistake", () => {
  const message = (entry) => createPipeline({ views: [entry] }).render('a', html()).diagnostics[0].message

  test('of returning an element from an inline processor works as meant', () => {
    const bold = inlineProcessor({
      type: 'strong',
      backend: 'web',
      render: (node, context) => context.tools.element('b', null, context.phrasing(node)),
    })
    expect(toHtml('a **b** c', bold)).toBe('<p>a <b>b</b> c</p>\n')
  })

  test('of the wrong kind of entry, or of a missing `backend`, is named', () => {
    expect(() => view({ type: 'link', render: () => null })).toThrow('Use inlineProcessor()')
    expect(() => inlineProcessor({ type: 'heading', render: () => null })).toThrow('Use view()')
    expect(message(view({ type: 'paragraph', render: (_, { tools }) => tools.element('p') }))).toContain(
      'name it as `backend`',
    )
  })

  test("in a call's options is named", () => {
    expect(() => createPipeline().render('a', html(), { idprefix: 'a' })).toThrow('`idprefix`: unknown key')
    expect(() => createPipeline().parse('a', { context: {} })).toThrow('use createContext()')
  })
})
