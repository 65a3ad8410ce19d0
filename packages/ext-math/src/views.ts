import { inlineProcessor, type Loader, type Portable, type RenderContext, type Views, view } from '@markweft/core'
import type { WebContent, WebTools } from '@markweft/html'
import type { PhrasingContent } from 'mdast'
import type { Katex } from './load'
import type { MathElement } from './markup'
import type { InlineMath, MathBlock } from './nodes'
import { sourceOf } from './syntax'
import { faultOf, type Settings, typeset } from './typeset'
import { toUnicode } from './unicode'
import { toWeb } from './web'

type Formula = MathBlock | InlineMath
type Output = 'mathml' | 'htmlAndMathml'

export function mathViews(loader: Loader<Katex>, webOutput: Output, settings: Settings): Views {
  /** The typeset formula, or why there is none. */
  function attempt(node: Formula, context: RenderContext, output: Output): MathElement | 'pending' | 'error' {
    const handle = context.load('katex', loader)
    if (handle.status === 'pending') return 'pending'
    if (handle.status === 'failed') {
      context.report({ code: 'asset-failed', message: `Could not load KaTeX: ${handle.error.message}` })
      return 'pending'
    }
    try {
      return typeset(handle.value, node.value, node.type === 'math', output, settings)
    } catch (error) {
      context.report({ code: 'math-invalid', message: `This formula cannot be typeset: ${faultOf(error)}` })
      return 'error'
    }
  }

  function onWeb(node: Formula, context: RenderContext, tools: WebTools): WebContent {
    const { element, attributes } = tools
    const block = node.type === 'math'
    const result = attempt(node, context, webOutput)
    const wrap = (names: string, content: WebContent) =>
      element(block ? 'div' : 'span', attributes(node, { class: names }), content)
    if (typeof result === 'string') {
      const source = block ? element('pre', null, element('code', null, node.value)) : inlineSource(node)
      return wrap(`markweft-math markweft-math-${result}`, source)
    }
    // Without KaTeX's own HTML, the span that it puts around the MathML has no job.
    const parts = webOutput === 'mathml' ? result.children : [result]
    const content = parts.map((part) => toWeb(part, tools))
    return wrap('markweft-math', content)
  }

  function asText(node: Formula, context: RenderContext): Portable {
    const block = node.type === 'math'
    const result = attempt(node, context, 'mathml')
    const unset = typeof result === 'string'
    const source = block || !unset ? node.value.split('\n') : [inlineSource(node)]
    const lines = (!unset && toUnicode(result, block)) || source
    const children = lines.flatMap((value, index): PhrasingContent[] => [
      ...(index > 0 ? [{ type: 'break' as const }] : []),
      { type: 'text', value },
    ])
    const container = { role: 'math', ...(unset && { variant: result }) }
    if (!block) return { type: 'inlineContainer', ...container, children }
    return { type: 'blockContainer', ...container, children: [{ type: 'paragraph', children }] }
  }

  return [
    view({
      type: 'code',
      accepts: (node) => node.lang === 'math',
      render: ({ value, data, position }) => ({ type: 'math', value, data, position }),
    }),
    view({ type: 'math', backend: 'web', render: (node, context) => onWeb(node, context, context.tools) }),
    inlineProcessor({
      type: 'inlineMath',
      backend: 'web',
      render: (node, context) => context.inline.emit(onWeb(node, context, context.tools)),
    }),
    view({ type: 'math', render: asText }),
    inlineProcessor({ type: 'inlineMath', render: asText }),
  ]
}

function inlineSource({ value, data }: Formula): string {
  return sourceOf(value, data?.delimiter)
}
