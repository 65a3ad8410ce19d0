import type { CodeToken } from '@markweft/core'
import type { IGrammar, StateStack } from 'shiki/textmate'
import type { Settings } from './options'
import type { Palette, Style } from './palette'

interface Line {
  text: string
  tokens: CodeToken[]
  /** The grammar's state after the line. */
  state: StateStack | null
}

/** The blocks that are remembered. A stream has one that grows, and an editor one that changes. */
const remembered = 4
/** Every token lists the scopes around it, so brackets nested without end would be quadratic. */
const maxDepth = 100

/** Colours the blocks of one language in one render or live document, and goes on where an earlier one ended. */
export class Tokenizer {
  readonly #grammar: Pick<IGrammar, 'tokenizeLine'>
  readonly #palette: Palette
  readonly #settings: Settings
  #recent: Line[][] = []

  constructor(grammar: Pick<IGrammar, 'tokenizeLine'>, palette: Palette, settings: Settings) {
    this.#grammar = grammar
    this.#palette = palette
    this.#settings = settings
  }

  /** The tokens of as many lines, from the first, as the limits allow. */
  tokenize(texts: readonly string[]): CodeToken[][] {
    let known: Line[] = []
    let shared = 0
    for (const block of this.#recent) {
      let count = 0
      while (count < block.length && block[count]?.text === texts[count]) count++
      if (count > shared) [known, shared] = [block, count]
    }
    const lines: Line[] = []
    let left = this.#settings.maxBlockLength
    for (const [index, text] of texts.entries()) {
      const state = lines.at(-1)?.state ?? null
      if (left <= 0 || (state?.depth ?? 0) > maxDepth) break
      left -= text.length + 1
      // After an edit, the lines below it stand as they were once the grammar is back in the same state.
      const at = index < shared ? index : index + known.length - texts.length
      const old = known[at]
      const before = known[at - 1]?.state
      const stands = old?.text === text && (index < shared || (state && before?.equals(state)))
      lines.push(stands ? old : this.#line(text, state))
    }
    this.#recent = [lines, ...this.#recent.filter((block) => block !== known)].slice(0, remembered)
    return lines.map((line) => line.tokens)
  }

  #line(text: string, state: StateStack | null): Line {
    const { maxLineLength } = this.#settings
    const head = text.length > maxLineLength ? text.slice(0, maxLineLength).replace(/[\uD800-\uDBFF]$/, '') : text
    const result = this.#grammar.tokenizeLine(head, state)
    const tokens: CodeToken[] = []
    let previous: Style | undefined
    for (const { startIndex, endIndex, scopes } of result.tokens) {
      const piece = head.slice(startIndex, endIndex)
      const style = this.#palette.styleOf(scopes)
      const last = tokens.at(-1)
      if (last && style === previous) last.text += piece
      else if (piece !== '') {
        tokens.push({ text: piece, ...style })
        previous = style
      }
    }
    if (head === text) return { text, tokens, state: result.ruleStack }
    // The cut may fall within a string, so the next line starts as this one did.
    return { text, tokens: [...tokens, { text: text.slice(head.length) }], state }
  }
}
