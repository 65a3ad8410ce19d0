import { inAlphabet } from './alphabets'
import { elementsOf, type MathElement, type MathNode, textIn } from './markup'

const line = '0.06em solid'
const enclosures: Record<string, string> = {
  box: `border:${line};padding:0.25em`,
  top: `border-top:${line}`,
  bottom: `border-bottom:${line}`,
  left: `border-left:${line}`,
  right: `border-right:${line}`,
  updiagonalstrike: strike('top left'),
  downdiagonalstrike: strike('top right'),
  horizontalstrike: strike('top'),
}
const overlaps: Record<string, string> = { '-1width': '-100%', '-0.5width': '-50%' }

function strike(towards: string): string {
  const stops = 'transparent calc(50% - 1px),currentColor 50%,transparent calc(50% + 1px)'
  return `background:linear-gradient(to ${towards},${stops})`
}

function make(tag: string, children: MathNode[], style?: string): MathElement {
  return { tag, attributes: style ? { style } : {}, children }
}

/**
 * KaTeX writes MathML 3, and browsers implement MathML Core, which leaves font variants, enclosures, alignment and
 * line breaks to Unicode and CSS. This rewrites one element, not its descendants.
 */
export function toCore(element: MathElement): MathElement {
  const { tag, attributes, children } = element
  const { mathvariant, notation = '', ...rest } = attributes
  const [first, second] = elementsOf(element)
  if (mathvariant && mathvariant !== 'normal' && /^m(?:i|n|o|text)$/.test(tag)) {
    return { tag, attributes: rest, children: [inAlphabet(textIn(element), mathvariant)] }
  }
  if (tag === 'menclose') {
    const style = notation.split(' ').flatMap((name) => enclosures[name] ?? [])
    if (style.length > 0) return make('mrow', children, style.join(';'))
  }
  if ((tag === 'mover' || tag === 'munder') && first && second?.tag === 'mo' && textIn(second) === '‾') {
    const side = tag === 'mover' ? 'top' : 'bottom'
    return make('mrow', [first], `border-${side}:${line};padding-${side}:0.12em`)
  }
  const shift = tag === 'mpadded' && overlaps[attributes.lspace ?? '']
  if (shift) return { tag, attributes: { width: '0' }, children: [make('mrow', children, `translate:${shift}`)] }
  if (tag === 'mtable') styleCells(element)
  if (tag === 'mrow') spaceNames(element)
  return tag === 'mrow' && elementsOf(element).some(isLineBreak) ? asLines(element) : element
}

function isLineBreak({ tag, attributes }: MathElement): boolean {
  return tag === 'mspace' && attributes.linebreak === 'newline'
}

function asLines(row: MathElement): MathElement {
  const lines: MathElement[][] = [[]]
  for (const child of elementsOf(row)) {
    if (isLineBreak(child)) lines.push([])
    else lines.at(-1)?.push(child)
  }
  const rows = lines.filter((one) => one.length > 0).map((one) => make('mtr', [make('mtd', one)]))
  return make('mtable', rows, 'math-style:inherit')
}

/** Parts `sin` from its argument, unless that has brackets. */
function spaceNames(row: MathElement): void {
  const items = elementsOf(row)
  for (const [index, item] of items.entries()) {
    const next = items[index + 1]
    if (item.tag !== 'mo' || item.children[0] !== '\u2061' || !next) continue
    if (!/^[([]/.test(textIn(next))) item.attributes.rspace = '0.1667em'
  }
}

function styleCells(table: MathElement): void {
  const list = (name: string) => table.attributes[name]?.trim().split(' ') ?? []
  const [sides, columnLines, rowLines] = [list('columnalign'), list('columnlines'), list('rowlines')]
  const paired = list('columnspacing')[0] === '0em'
  const rule = (edge: string, kind = 'none') =>
    kind === 'none' || kind === '' ? [] : [`border-${edge}:0.06em ${kind}`]
  for (const [index, row] of elementsOf(table).entries()) {
    const cells = elementsOf(row).filter(({ attributes }) => !attributes.class)
    for (const [column, cell] of cells.entries()) {
      const side = sides[column] ?? sides.at(-1)
      const style = [...rule('left', columnLines[column - 1]), ...rule('top', rowLines[index - 1])]
      if (side === 'left' || side === 'right') {
        style.push(`text-align:${side}`, `text-align:-webkit-${side}`, ...(paired ? [`padding-${side}:0`] : []))
      }
      if (style.length > 0) cell.attributes.style = style.join(';')
    }
  }
}
