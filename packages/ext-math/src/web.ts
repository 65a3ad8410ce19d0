import type { WebContent, WebTools } from '@markweft/html'
import { inAlphabet } from './alphabets'
import { elementsOf, type MathElement, type MathNode, textIn } from './markup'
import { maxSize } from './typeset'

const line = '0.06em solid'
const enclosures: Record<string, string> = {
  box: `border:${line};padding:0.25em`,
  top: `border-top:${line}`,
  bottom: `border-bottom:${line}`,
  updiagonalstrike: strike('top left'),
  downdiagonalstrike: strike('top right'),
  horizontalstrike: strike('top'),
}

function strike(towards: string): string {
  return `background:linear-gradient(to ${towards},transparent calc(50% - 1px),currentColor 50%,transparent calc(50% + 1px))`
}

/** Builds KaTeX's output with the back-end's own factory. */
export function toWeb(node: MathNode, tools: WebTools, outer?: 'svg' | 'mathml'): WebContent {
  if (typeof node === 'string') return node
  const namespace = node.tag === 'math' ? 'mathml' : node.tag === 'svg' ? 'svg' : outer
  const { tag, attributes, children } = namespace === 'mathml' ? forBrowsers(node) : node
  for (const name in attributes) if (namespace !== 'svg') attributes[name] = bounded(attributes[name] ?? '')
  return tools.element(
    tag,
    attributes,
    children.map((child) => toWeb(child, tools, namespace)),
    namespace,
  )
}

/** KaTeX caps sizes from above only, and a large negative one would lay a formula over the rest of the page. */
function bounded(value: string): string {
  return value.replace(/-(\d+(?:\.\d+)?(?:e\+\d+)?)em/g, (length, size) =>
    Number(size) > maxSize ? `-${maxSize}em` : length,
  )
}

/** Browsers implement MathML Core, which has no font variants, enclosures or column alignment but through CSS. */
function forBrowsers(element: MathElement): MathElement {
  const { tag, attributes } = element
  const { mathvariant, notation = '', ...rest } = attributes
  if (mathvariant && mathvariant !== 'normal' && /^m(?:i|n|o|text)$/.test(tag)) {
    return { tag, attributes: rest, children: [inAlphabet(textIn(element), mathvariant)] }
  }
  if (tag === 'menclose') {
    const style = notation.split(' ').flatMap((name) => enclosures[name] ?? [])
    if (style.length > 0) return { ...element, tag: 'mrow', attributes: { ...rest, style: style.join(';') } }
  }
  if (tag === 'mtable') alignColumns(element)
  return element
}

function alignColumns(table: MathElement): void {
  const sides = table.attributes.columnalign?.split(' ') ?? []
  const paired = table.attributes.columnspacing?.startsWith('0em')
  for (const row of elementsOf(table)) {
    const cells = elementsOf(row).filter(({ attributes }) => !attributes.class)
    for (const [column, cell] of cells.entries()) {
      const side = sides[column] ?? sides.at(-1)
      if (side !== 'left' && side !== 'right') continue
      const joined = paired ? `;padding-${side}:0` : ''
      cell.attributes.style = `text-align:${side};text-align:-webkit-${side}${joined}`
    }
  }
}
