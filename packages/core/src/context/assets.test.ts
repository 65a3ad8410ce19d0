import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { expect, test, vi } from 'vitest'
import { assetRenderer, contextKey, createContext, createPipeline, view } from '../index'

const Images = contextKey('images')
const shown = assetRenderer({
  type: 'image',
  loader: Images,
  render: (handle) =>
    handle.status === 'ready'
      ? handle.value
      : handle.status === 'failed'
        ? handle.error.message
        : `…${handle.node.alt}`,
})
const pipeline = createPipeline({ views: [shown] })
const using = (loader, more = {}) => ({ context: createContext().with(Images, loader), ...more })
const tick = () => new Promise((resolve) => setTimeout(resolve))

test('render shows what loads at once, and the fallback of what does not', () => {
  const loader = (address) => (address === 'now' ? 'here' : Promise.reject(new Error('unheard')))
  expect(pipeline.render('![a](now) ![b](later)', text(), using(loader)).output).toBe('here …b')
})

test('without its loader in the context, an asset renderer declines', () => {
  expect(pipeline.render('![a](b)', html()).output).toBe('<p><img src="b" alt="a" /></p>\n')
})

test('loads run together, up to the limit, and each address once', async () => {
  let running = 0
  let most = 0
  const loader = vi.fn(async (address) => {
    most = Math.max(most, ++running)
    await tick()
    running--
    return address.toUpperCase()
  })
  const limited = createPipeline({ views: [shown], assets: { concurrency: 3 } })
  const { output } = await limited.renderAsync('![](a)![](b)![](c)![](a)![][d]![](e)\n\n[d]: d', text(), using(loader))
  expect([output, most, loader.mock.calls.length]).toEqual(['ABCADE', 3, 5])
})

test('a failed load is rendered and reported, and the document goes on', async () => {
  const { output, diagnostics } = await pipeline.renderAsync(
    'a ![](x) b',
    text(),
    using(() => Promise.reject('gone')),
  )
  expect(output).toBe('a gone b')
  expect(diagnostics).toMatchObject([{ code: 'asset-failed', position: { start: { column: 3 } } }])
})

test('a load that never ends times out, and its signal fires', async () => {
  let signal
  const loader = (_, context) => new Promise(() => ({ signal } = context))
  const quick = createPipeline({ views: [shown], assets: { timeout: 5 } })
  expect((await quick.renderAsync('![](x)', text(), using(loader))).output).toBe('timed out after 5 ms')
  expect(signal.aborted).toBe(true)
})

test('cancelling rejects the call and aborts its loads', async () => {
  const controller = new AbortController()
  let signal
  const loader = (_, context) => new Promise(() => ({ signal } = context))
  const result = pipeline.renderAsync('![](x)', text(), using(loader, { signal: controller.signal }))
  controller.abort(new Error('enough'))
  await expect(result).rejects.toThrow('enough')
  expect(signal.aborted).toBe(true)
})

test('what a load holds is released with the render, or on request where the output keeps it', async () => {
  const released = []
  const loader = async (address, context) => {
    await tick()
    context.onRelease(() => released.push(address))
    return address
  }
  await pipeline.renderAsync('![](string)', text(), using(loader))
  pipeline.render('![](late)', text(), using(loader))
  const kept = await pipeline.renderAsync('![](kept)', { ...text(), keepsAssets: true }, using(loader))
  expect(released).toEqual(['string', 'late'])
  kept.release()
  kept.release()
  expect(released).toEqual(['string', 'late', 'kept'])
})

test('a load may lead to another, in a transform too, and what loaders report is kept once', async () => {
  const next = async (address, context) => {
    context.report({ code: 'loaded', message: address })
    context.addFile(address)
    return `${address}+`
  }
  const chain = (tree, context) => {
    const first = context.load('a', next)
    const second = first.status === 'ready' ? context.load(first.value, next) : first
    tree.children.push({ type: 'code', value: second.value ?? 'waiting' })
  }
  const result = await createPipeline({ extensions: [{ name: 'chain', transforms: [chain] }] }).renderAsync('', text())
  expect(await createPipeline({ extensions: [{ name: 'chain', transforms: [chain] }] }).parseAsync('')).toEqual(
    result.document,
  )
  expect(result).toMatchObject({
    output: 'a++',
    files: ['a', 'a+'],
    diagnostics: [{ message: 'a' }, { message: 'a+' }],
  })
})

test('a loader that is a new function each time is reported, not awaited for ever', async () => {
  const views = [view({ type: 'paragraph', render: (_, context) => context.load('a', async () => 1).status })]
  const { diagnostics } = await createPipeline({ views }).renderAsync('a', text())
  expect(diagnostics).toMatchObject([{ code: 'loads-unsettled' }])
})

test('a block asset splits its paragraph, and is flattened where no block can stand', () => {
  const render = ({ address }) => ({ type: 'code', value: address })
  const blocks = createPipeline({ views: [assetRenderer({ type: 'image', loader: String, block: true, render })] })
  expect(blocks.render('a ![](b) *![](c)*', html()).output).toBe(
    '<p>a </p>\n<pre><code>b\n</code></pre>\n<p> <em>c</em></p>\n',
  )
})

test("concurrent renders never see each other's loads", async () => {
  const renders = Array.from({ length: 50 }, (_, n) =>
    pipeline.renderAsync(
      '![](x)',
      text(),
      using(() => tick().then(() => `${n}`)),
    ),
  )
  expect((await Promise.all(renders)).map(({ output }) => output)).toEqual(renders.map((_, n) => `${n}`))
})
