import type { FenceRule, InlineRule, LineRule, SyntaxRule } from '@markweft/core'

/** Decides on a match from its content, and from the text that follows it. */
type Test = (tex: string, after: string) => boolean

function inline(delimiter: string, pattern: RegExp, test: Test): InlineRule {
  return {
    kind: 'inline',
    trigger: delimiter.charAt(0),
    pattern,
    node({ 0: whole, 1: tex = '', index, input }) {
      const value = tex.trim()
      const accepted = value !== '' && test(tex, input.charAt(index + whole.length))
      return accepted ? { type: 'inlineMath', value, data: { delimiter } } : undefined
    },
  }
}

function line(delimiter: string, pattern: RegExp, test: (tex: string) => boolean): LineRule {
  return {
    kind: 'line',
    trigger: delimiter.charAt(0),
    pattern,
    node: ([, tex = '']) =>
      tex.trim() && test(tex) ? { type: 'math', value: tex.trim(), data: { delimiter } } : undefined,
  }
}

function fence(delimiter: string, pattern: RegExp, close: RegExp): FenceRule {
  const node = () => ({ type: 'math' as const, value: '', data: { delimiter } })
  return { kind: 'fence', trigger: delimiter.charAt(0), pattern, close, content: 'text', node }
}

const command = /\\[a-zA-Z]/
/** A link, a web address, or an escape that is Markdown's rather than TeX's. */
const markdown = /\]\(|:\/\/|\\[#*]/

/** Not `$5 (or 5$)`, `$HOME/${name}`, `$(CC)$(FLAGS)` or `'$a' and 'b$'`. */
const betweenDollars: Test = (tex, after) =>
  !(/^[\d.,]+[kKM]?[\s,;]\s*\(?[a-z]{2,}\s/.test(tex) && !/[\\^=]/.test(tex)) &&
  !(after === '(' && /^(?:[({]|\w\w)[^\\^=]*$/.test(tex)) &&
  !/^[^\\]*"|^'|^\w{2,}'\s|^[A-Z_]{3}.*[/:]$/.test(tex) &&
  !/\]\([^()]*\/|:\/\//.test(tex)

/** Not `$$ or $$`, as in a guide to restaurants or to the shell. */
const betweenDoubleDollars: Test = (tex) => !/^[\s,]+(?:(?:and|or|to|vs)\s+|(?:[a-z]{2,}[\s,]+){3,})$/i.test(tex)

/** Generators escape the brackets of prose too, as in `\(see below\)` and `\(2024-05-01\)`. */
const betweenParentheses: Test = (tex) =>
  command.test(tex) ||
  (!markdown.test(tex) &&
    !/^v?\d+([-./])\d+\1\d|\\_/.test(tex) &&
    (/[\^_=<>]/.test(tex) || !/\p{L}{4}|\p{L}{2}[\s,.]+\p{L}{2}|[\u3040-\uD7FF]/u.test(tex)))

const betweenBrackets = (signs: RegExp) => (tex: string) =>
  command.test(tex) || (signs.test(tex) && !markdown.test(tex))

// Each pattern ends at the next delimiter of its kind, which keeps a line full of them linear.
export const dollarRules: SyntaxRule[] = [
  line('$$', /\$\$((?:\\.|[^\\$]|\$(?!\$))+)\$\$/, () => true),
  fence('$$', /\$\$/, /(?<text>.*)\$\$[.,;]?/),
  // With TeX on its first line, it may be a sentence that starts with `$$`: a blank line then ends it.
  fence(
    '$$',
    /\$\$[ \t]*(?![ \t])(?=[^$`]*$)(?<text>(?:\\[a-zA-Z]|\S+[ \t]*=|[^\s^_]*[\^_]).*)/,
    /(?:(?<text>.*)\$\$[.,;]?)?/,
  ),
  inline('$`', /(?<![A-Za-z\d$])\$`([^`]+)`\$/, () => true),
  inline('$$', /(?<![A-Za-z\d$])\$\$((?:\\.|[^\\$`])+)\$\$(?![A-Za-z\d$])/, betweenDoubleDollars),
  inline('$', /(?<![A-Za-z\d$])\$(?!\s)((?:\\.|[^\\$`])+)(?<!\s)\$(?![A-Za-z\d${])/, betweenDollars),
]

export const bracketRules: SyntaxRule[] = [
  line('\\[', /\\\[((?:\\[^[\]]|[^\\])+)\\\][.,;]?/, betweenBrackets(/[\^=<>]|\w ?[+_] ?\w\b|^ .* $/)),
  fence('\\[', /\\\[/, /(?<text>.*)\\\][.,;]?/),
  fence('\\[', /\\\[[ \t]*(?![ \t]|.*\\\])(?<text>\\[a-zA-Z].*)/, /(?:(?<text>.*)\\\][.,;]?)?/),
  inline('\\(', /(?<![A-Za-z\d])\\\(((?:\\[^()]|[^\\`])+)\\\)/, betweenParentheses),
  inline('\\[', /(?<![A-Za-z\d\]])\\\[((?:\\[^[\]]|[^\\`])+)\\\]/, betweenBrackets(/\w\^|^ .*=.* $/)),
]

const closers: Record<string, string> = { '\\(': '\\)', '\\[': '\\]', '$`': '`$' }

/** A formula within a line as it was written. */
export function sourceOf(tex: string, delimiter = '$'): string {
  return delimiter + tex + (closers[delimiter] ?? delimiter)
}
