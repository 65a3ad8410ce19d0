import { type CodeLine, type CodeToken, view } from '@markweft/core'
import type { Code } from 'mdast'
import type { WebContent, WebTools } from '../web'

const colour = /^#[\da-f]{3,8}$/i

export const codeView = view({
  type: 'code',
  backend: 'web',
  render(node, { tools }) {
    const { element, attributes } = tools
    const content = node.data?.lines?.map((line) => codeLine(line, tools)) ?? plain(node)
    const pre = element(
      'pre',
      attributes(node),
      element('code', node.lang ? { class: `language-${node.lang}` } : null, content),
    )
    const title = node.data?.title
    return title ? element('figure', { class: 'markweft-code' }, [element('figcaption', null, title), pre]) : pre
  },
})

function plain({ value }: Code): WebContent {
  return value === '' ? '' : [value, '\n']
}

function codeLine({ tokens, marked }: CodeLine, tools: WebTools): WebContent {
  const content = tokens.map((token) => {
    const style = styleOf(token)
    return style ? tools.element('span', { style }, token.text) : token.text
  })
  return [marked ? tools.element('mark', { class: 'markweft-line' }, content) : content, '\n']
}

function styleOf({ light = '', dark = light, bold, italic }: CodeToken): string {
  const rules = colour.test(light) && colour.test(dark) ? [`color:light-dark(${light},${dark})`] : []
  if (bold) rules.push('font-weight:bold')
  if (italic) rules.push('font-style:italic')
  return rules.join(';')
}
