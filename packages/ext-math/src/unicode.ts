import { inAlphabet } from './alphabets'
import { elementsOf, find, type MathElement, textIn } from './markup'
import { accents, inSmall } from './scripts'

/** Thrown where a line of characters would say something else than the formula does. */
class Unreadable extends Error {}

const relations = /^(?:[=<>≤≥≠≈≡∼≃≅∝≪≫≺≻⪯⪰⩽⩾∈∉∋⊂⊃⊆⊇⊊⊥∥∣⊢⊨≔:←-⇿⟵-⟿]\u0338?|:=)$/
const operators = /^(?:[+−±∓×÷⋅∗∘∙∪∩∧∨⊕⊗⊙∖]|mod)$/
const largeOperators = /^[∑∏∐∫∬∭∮⋃⋂⋀⋁⨁⨂]/
const applied = '\u2061'
const vulgar: Record<string, string> = { '1/2': '½', '1/3': '⅓', '2/3': '⅔', '1/4': '¼', '3/4': '¾' }
/** One number, or one letter or name with its scripts, or one pair of brackets with none inside. */
const atom = /^(?:[\d.]+|[∂d√]?\P{M}\p{M}*|\([^()]*\))[\p{Lm}\p{No}′″!]*$/u

/** A formula as lines of Unicode text, or `undefined` if it cannot be read so. */
export function toUnicode(tree: MathElement, display: boolean): string[] | undefined {
  try {
    const text = write(find(tree, 'math') ?? tree)
    const lines = text.split('\n').map((line) => line.replace(/ +/g, ' ').trim().replaceAll('\u2003', '  '))
    return display ? lines.filter(Boolean) : [lines.filter(Boolean).join('; ')]
  } catch (error) {
    if (error instanceof Unreadable) return undefined
    throw error
  }
}

function write(element: MathElement | undefined): string {
  if (!element) return ''
  const { tag, attributes } = element
  const [first, second, third] = elementsOf(element)
  switch (tag) {
    case 'mi':
    case 'mn':
    case 'mo':
    case 'mtext':
      return first ? row(element) : token(element)
    case 'annotation':
    case 'mphantom':
      return ''
    case 'mspace':
      return attributes.linebreak ? '\n' : space(Number.parseFloat(attributes.width ?? '0'))
    case 'msup':
      return base(first) + script(second, '^')
    case 'msub':
      return base(first) + script(second, '_')
    case 'msubsup':
      return base(first) + script(second, '_') + script(third, '^')
    case 'mover':
    case 'munder':
    case 'munderover':
      return stacked(element)
    case 'mfrac':
      return fraction(element)
    case 'msqrt':
      return `√${grouped(row(element))}`
    case 'mroot': {
      const degree = inSmall(write(second), '^')
      if (degree === undefined) throw new Unreadable()
      return `${{ '³': '∛', '⁴': '∜' }[degree] ?? `${degree}√`}${grouped(write(first))}`
    }
    case 'mtable':
      return rows(element)
        .map((cells) => cells.join(' '))
        .join('\n')
    case 'menclose':
      if (attributes.notation !== 'box') throw new Unreadable()
      return `[${row(element).trim()}]`
    default:
      return row(element)
  }
}

function token(element: MathElement): string {
  const variant = element.attributes.mathvariant ?? ''
  const text = textIn(element)
    .replace(/[\u00a0\u2004-\u200a\u205f]/g, ' ')
    .replaceAll('∣', '|')
    .replace(/[\u200b\u2061-\u2064]/g, '')
  // Few terminal fonts have bold or italic letters of their own, and those two seldom change the meaning.
  return /^(?:double-struck|script|fraktur)$/.test(variant) ? inAlphabet(text, variant) : text
}

function space(ems: number): string {
  return ems >= 1 ? '\u2003' : ems > 0.15 ? ' ' : ''
}

/** The operator that an element is, under its scripts. */
function operatorOf(element: MathElement | undefined): string {
  if (!element) return ''
  const children = elementsOf(element)
  if (element.tag === 'mo' && children.length === 0) return textIn(element)
  const wraps = children.length === 1 || /^m(?:sub|sup|under|over)/.test(element.tag)
  return wraps ? operatorOf(children[0]) : ''
}

function row(element: MathElement): string {
  const items = elementsOf(element)
  const matrix = items[0]?.attributes.fence && items[1]?.tag === 'mtable' ? items[1] : undefined
  if (matrix && items.length <= 3) return bracketed(write(items[0]), matrix, write(items[2]))
  const parts = items.map(write)
  let text = ''
  /** Whether an operand stands before, which makes a minus sign binary. */
  let operand = false
  for (const [index, item] of items.entries()) {
    const part = parts[index] ?? ''
    const operator = operatorOf(item)
    const next = parts[index + 1] || parts[index + 2] || ''
    const fence = item.attributes.fence !== undefined
    if (operator === applied) text += opens(next, items[index + 1]) ? '' : ' '
    else if (!fence && (relations.test(operator) || (operand && operators.test(operator)))) text += ` ${part} `
    else if (operator === ',' || operator === ';') text += `${part} `
    else if (largeOperators.test(operator)) text += `${operand ? ' ' : ''}${part} `
    else if (isName(item, items[index + 1]))
      text += `${operand ? ' ' : ''}${part}${textIn(item).includes(applied) && !opens(next, items[index + 1]) ? ' ' : ''}`
    else if (isFraction(item) && part.includes('/')) {
      const before = /[\p{L}\p{N})/]$/u.test(text.slice(-2))
      text += before || /^[\p{L}\p{N}(√∫∑/!]/u.test(next) ? `(${part})` : part
    } else text += /[_^√∛∜]\S$/u.test(text.slice(-3)) && /^[\p{L}\p{N}]/u.test(part) ? ` ${part}` : part
    if (part.trim() !== '' || operator === applied) operand = operator === '' || /^[)\]}⟩⌋⌉!′…⋯]$/.test(operator)
    if (textIn(item).endsWith(applied)) operand = false
  }
  return text
}

/** Whether an argument brings its own brackets. */
function opens(text: string, element: MathElement | undefined): boolean {
  return /^[([]/.test(text) && !(element && isFraction(element))
}

function isFraction(element: MathElement): boolean {
  const [only, more] = elementsOf(element)
  return element.tag === 'mfrac' || (!!only && !more && /^m(?:row|style)$/.test(element.tag) && isFraction(only))
}

/** A function's name, such as `sin` or `log₂`. */
function isName(element: MathElement, next: MathElement | undefined): boolean {
  if (next?.tag === 'mo' && textIn(next) === applied) return true
  const [inner] = elementsOf(element)
  return /^m(?:sub|sup|under|over)/.test(element.tag) && !!inner && textIn(inner).endsWith(applied)
}

function grouped(text: string): string {
  const trimmed = text.trim()
  return atom.test(trimmed) ? trimmed : `(${trimmed})`
}

function base(element: MathElement | undefined): string {
  const text = write(element).trim()
  const compound = element && (isFraction(element) || (/ /.test(text) && !/[)\]}|∣∥]$/.test(text)))
  return compound ? `(${text})` : text
}

function script(element: MathElement | undefined, sign: '^' | '_'): string {
  const text = write(element)
    .trim()
    .replace(/ ?([^\p{L}\p{N} ]) ?/gu, '$1')
  return inSmall(text, sign) ?? sign + ([...text].length === 1 ? text : `(${text})`)
}

function fraction(element: MathElement): string {
  const [above = '', below = ''] = elementsOf(element).map((part) => write(part).trim())
  if (Number.parseFloat(element.attributes.linethickness ?? '1') === 0) return `${above} choose ${below}`
  const product = /^[^\s/]+$/.test(above.replace(/\([^()]*\)/g, 'x'))
  return vulgar[`${above}/${below}`] ?? `${product ? above : grouped(above)}/${grouped(below)}`
}

/** Accents, limits, and labels on arrows. */
function stacked(element: MathElement): string {
  const [first, second, third] = elementsOf(element)
  const text = write(first).trim()
  const { accent, accentunder } = element.attributes
  if (accent || accentunder || /[⏞⏟]/.test(second ? textIn(second) : '')) {
    const mark = accentunder ? (write(second) === '‾' ? '\u0332' : undefined) : accents.get(write(second))
    const letters = text.match(/\P{M}\p{M}*/gu) ?? []
    if (!mark || /\p{M}{2}/u.test(text) || (letters.length > 1 && mark !== '\u0305' && mark !== '\u0332'))
      throw new Unreadable()
    return letters.map((letter) => letter + mark).join('')
  }
  if (element.tag === 'mover') return text + script(second, '^')
  return text + script(second, '_') + script(third, '^')
}

function rows(table: MathElement): string[][] {
  return elementsOf(table).map((tableRow) =>
    elementsOf(tableRow)
      .map((cell) => write(cell).trim())
      .filter(Boolean),
  )
}

/** A matrix as `[a, b; c, d]`, and cases as `{a if p; b if q}`. */
function bracketed(open: string, table: MathElement, close: string): string {
  const cases = open === '{' && close === ''
  const lines = rows(table).map((cells) => cells.map((cell) => cell.replace(/,$/, '')).join(', '))
  return open + lines.join('; ') + (cases ? '}' : close)
}
