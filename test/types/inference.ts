import {
  assetRenderer,
  contextKey,
  createContext,
  createPipeline,
  defineExtension,
  defineIndex,
  inlineProcessor,
  type Loader,
  view,
} from '@markweft/core'
import { dom } from '@markweft/dom'
import { html, type WebContent } from '@markweft/html'
import { text } from '@markweft/text'
import type { Code, Heading, Image, Node } from 'mdast'
import { expectTypeOf } from 'vitest'
import * as z from 'zod/mini'

interface Ticket extends Node {
  type: 'ticket'
  number: number
}

declare module 'mdast' {
  interface RootContentMap {
    ticket: Ticket
  }
  interface PhrasingContentMap {
    ticket: Ticket
  }
}

view({
  type: 'heading',
  accepts: (node) => node.depth > 1,
  render(node, _, next) {
    expectTypeOf(node).toEqualTypeOf<Heading>()
    return { type: 'blockquote', children: [next({ ...node, depth: 3 })] }
  },
})

view({
  type: 'code',
  backend: 'web',
  render(node, { tools }, next) {
    expectTypeOf(node).toEqualTypeOf<Code>()
    expectTypeOf(next()).toEqualTypeOf<WebContent>()
    return tools.element('div', null, next())
  },
})

inlineProcessor({
  type: 'ticket',
  render(node) {
    expectTypeOf(node).toEqualTypeOf<Ticket>()
    return { type: 'link', url: `/${node.number}`, children: [] }
  },
})

// @ts-expect-error: there is no such node type
view({ type: 'headline', render: () => null })
// @ts-expect-error: a portable view has no back-end's tools
view({ type: 'code', render: (_, context) => context.tools })
// @ts-expect-error: a text view gives a string
view({ type: 'code', backend: 'text', render: () => ({ type: 'paragraph', children: [] }) })

const Size = contextKey<Loader<{ width: number }>>('size')
assetRenderer({
  type: 'image',
  loader: Size,
  render(handle) {
    expectTypeOf(handle.node).toEqualTypeOf<Image>()
    if (handle.status === 'ready') expectTypeOf(handle.value).toEqualTypeOf<{ width: number }>()
    return handle.status === 'failed' ? handle.error.message : undefined
  },
})

const Locale = contextKey<'en' | 'ja'>('locale')
expectTypeOf(createContext().with(Locale, 'ja').get(Locale)).toEqualTypeOf<'en' | 'ja' | undefined>()
// @ts-expect-error: the key does not take this value
createContext().with(Locale, 'fr')

const tickets = defineIndex({ name: 'tickets', types: ['ticket'], build: (nodes) => nodes.map((node) => node.number) })
view({
  type: 'thematicBreak',
  render(_, context) {
    expectTypeOf(context.read(tickets)).toEqualTypeOf<number[] | undefined>()
    return null
  },
})

const tracker = defineExtension({
  name: 'tracker',
  options: z.object({ base: z.string(), limit: z._default(z.number(), 3) }),
  setup(options) {
    expectTypeOf(options).toEqualTypeOf<{ base: string; limit: number }>()
    return {
      syntax: [
        {
          kind: 'inline',
          trigger: '#',
          pattern: /#(\d+)/,
          node: ([, digits]) => ({ type: 'ticket', number: Number(digits) }),
        },
      ],
    }
  },
})
// @ts-expect-error: `base` is required
tracker()

const pipeline = createPipeline({ extensions: [tracker({ base: '/' })] })
expectTypeOf(pipeline.render('', html()).output).toEqualTypeOf<string>()
expectTypeOf(pipeline.render('', dom()).output).toEqualTypeOf<DocumentFragment>()
expectTypeOf(pipeline.live().renderer(text()).render().output).toEqualTypeOf<string>()

defineExtension({
  name: 'rule',
  syntax: [{ kind: 'line', trigger: '%', pattern: /%/, node: () => ({ type: 'thematicBreak' }) }],
})
