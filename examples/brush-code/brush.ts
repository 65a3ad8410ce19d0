import { view } from '@markweft/core'
import type {} from '@markweft/html'

/** Writes fenced code for SyntaxHighlighter, in HTML and in the DOM. Code without a language stays as it is. */
export const brush = view({
  type: 'code',
  backend: 'web',
  render: (node, { tools }, next) =>
    node.lang ? tools.element('pre', { class: `brush: ${node.lang}; gutter: false` }, node.value) : next(),
})
