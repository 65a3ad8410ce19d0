import type { CallContext, MarkdownNode } from '@markweft/core'
import type { Node } from 'mdast'
import { entriesOf } from './list'

/** Narrows what a document may set. */
export type Allow = (key: string, value: string) => boolean

/** Handlers, styles and addresses, also behind `data-`, where lazy loaders and frameworks act on them. */
const activeKeys =
  /^(?:data-)?(?:on[a-z:-].*|style|(?:.*[:-])?(?:href|src|srcset|url)|srcdoc|(?:form)?action|poster|background|ping|cite)$/
/** What htmx, Angular, Alpine, Vue, Knockout, Stimulus, Turbo, Rails and Bootstrap run, and Markweft's own. */
const frameworkKeys =
  /^(?:data-)?(?:(?:hx|ng|x|v|turbo|bs|markweft)[:-].*|markweft|bind|controller|method|remote|script|toggle|init)$/
const scriptAddress = /^(?:javascript|vbscript|data):/i
/** Not the ids of the notes, nor names such as `__DATA__` and `$`, which scripts look for on `window`. */
const safeId = /^(?!__|\$|user-content-fn|footnote-label$)\S+$/

function isSafe(key: string, value: string): boolean {
  if (key === 'id') return safeId.test(value)
  if (key === 'class') return !/^markweft(?:-|$)/i.test(value)
  if (key === 'title') return true
  return !activeKeys.test(key) && !frameworkKeys.test(key) && !scriptAddress.test(value.replace(/[^!-~]/g, ''))
}

/** Gives a node the attributes of a list that it may have, and reports the others at `place`. */
export type Assign = (node: MarkdownNode, list: string, place: Node) => void

export function assigner(allow: Allow | undefined, context: CallContext): Assign {
  return (node, list, place) => {
    const attributes = new Map(Object.entries(node.data?.attributes ?? {}))
    for (const [key, value] of entriesOf(list)) {
      if (isSafe(key, value) && (allow?.(key, value) ?? true)) {
        const classes = key === 'class' && attributes.get(key)
        attributes.set(key, classes ? `${classes} ${value}` : value)
      } else {
        const what = key === 'id' || key === 'class' ? `${key} "${value}"` : `attribute \`${key}\``
        context.report({
          code: 'attribute-refused',
          message: `The ${what} is not allowed, and is left out.`,
          node: place,
        })
      }
    }
    if (attributes.size > 0) node.data = { ...node.data, attributes: Object.fromEntries(attributes) }
  }
}
