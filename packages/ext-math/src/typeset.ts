import type { KatexOptions } from 'katex'
import { guard } from './guard'
import type { Katex } from './load'
import { find, type MathElement, parseMarkup } from './markup'

/** What the options come to. */
export interface Settings {
  macros: Readonly<Record<string, string>>
  maxLength: number
}

/** The largest length that a formula may ask for, in ems. */
export const maxSize = 20
const guardName = '\\markweftGuard'

/** Typesets one formula, with no memory of any other. It throws an error that names the fault. */
export function typeset(
  katex: Katex,
  tex: string,
  display: boolean,
  output: 'mathml' | 'htmlAndMathml',
  { macros, maxLength }: Settings,
): MathElement {
  if (tex.length > maxLength) throw new Error(`it has more than ${maxLength} characters`)
  const options: KatexOptions = {
    output,
    displayMode: display,
    // KaTeX writes `\gdef` into this object, so each formula gets its own.
    macros: { '\\label': '\\@firstoftwo{}{#1}', ...macros, [guardName]: guard(2000 + tex.length * 40) },
    maxExpand: 1000 + tex.length,
    maxSize,
    strict: 'ignore',
    throwOnError: true,
    // KaTeX would show such a command in red, as if it were the formula.
    trust: ({ command }) => {
      throw new Error(`${command} is not allowed`)
    },
  }
  const tree = parseMarkup(katex.renderToString(`${guardName} ${tex}`, options))
  const annotation = find(tree, 'annotation')
  if (annotation) annotation.children = [tex]
  return tree
}

/** What went wrong, without KaTeX's excerpt, which counts the guard in. */
export function faultOf(error: unknown): string {
  if (error instanceof RangeError) return 'it is nested too deeply'
  if (!(error instanceof Error)) return String(error)
  return 'rawMessage' in error ? String(error.rawMessage) : error.message
}
