interface Token {
  text: string
}

/** The parts of KaTeX's macro expander that are metered. */
interface Expander {
  pushTokens(tokens: Token[]): void
  expandNextToken(): Token
  macros: { set(name: string, value?: { tokens?: Token[] } | string, global?: boolean): void }
}

const maxParameterUses = 64
const wholeOpening = /^(?:align(?:ed)?at\*?;\d\d?|(?!align(?:ed)?at)[A-Za-z*]+);$/
const partOfOpening = /^[A-Za-z*]{0,20}(?:;\d{0,2})?$/

/**
 * Makes a macro that runs first, and bounds what KaTeX does not. It counts expansions but not their size, so ten
 * macros that each repeat their argument ten times make ten billion tokens. And it allocates as many columns as
 * `\begin{alignat}{99999999}` asks for. Both are checked as tokens pass, since macros can spell anything.
 */
export function guard(budget: number) {
  return (context: object): string => {
    // KaTeX hands the formula's own expander to a macro that is a function, and types it as a plain object.
    const expander = context as Expander
    const { macros, pushTokens, expandNextToken } = expander
    const { set } = macros
    let left = budget
    /** What has followed `\begin`, until the environment is known. */
    let opening: string | undefined

    expander.pushTokens = (tokens) => {
      left -= tokens.length
      if (left < 0) throw new Error('its macros expand to too much')
      pushTokens.call(expander, tokens)
    }
    macros.set = (name, value, global) => {
      const uses = typeof value === 'object' ? (value.tokens?.filter(({ text }) => text === '#').length ?? 0) : 0
      if (uses > maxParameterUses) throw new Error(`${name} uses its parameters too often`)
      set.call(macros, name, value, global)
    }
    expander.expandNextToken = () => {
      const token = expandNextToken.call(expander)
      if (opening === undefined) opening = token.text === '\\begin' ? '' : undefined
      else if (token.text !== ' ') {
        // An argument comes without its braces, and ends with this token.
        opening += token.text === 'EOF' ? ';' : token.text
        if (wholeOpening.test(opening)) opening = undefined
        else if (!partOfOpening.test(opening)) throw new Error('\\begin needs a plain name, and under 100 columns')
      }
      return token
    }
    // The call that is under way goes unwatched, so it gets a token that does nothing.
    return '\\relax'
  }
}
