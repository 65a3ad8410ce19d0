// Compiled against the installed packages, with their declarations checked too.
import type {} from '@markweft/ansi'
import { createContext, createPipeline, inlineProcessor, view } from '@markweft/core'
import { mount } from '@markweft/dom'
import { atRefs, Macros } from '@markweft/ext-atref'
import { fastParser } from '@markweft/fast-parser'
import { html } from '@markweft/html'
import { standard, toHtml } from 'markweft'

const views = [
  view({ type: 'code', backend: 'web', render: (node, { tools }) => tools.element('pre', null, node.value) }),
  inlineProcessor({ type: 'break', backend: 'ansi', render: (_, { inline }) => inline.append(' ') }),
  view({ type: 'blockContainer', render: (node) => node.role ?? '' }),
]
const pipeline = createPipeline({ extensions: [standard({ atRefs: false }), atRefs()], views, parser: fastParser() })
const context = createContext().with(Macros, { user: async (argument) => ({ type: 'text', value: argument }) })

export const page: string = pipeline.render('a', html(), { context }).output + toHtml('b', { idPrefix: 'a-' })
export const shown: string = mount(document.body, { pipeline }).getText()
