import type { PhrasingContent, Text } from 'mdast'

interface Branch {
  title?: string
  next: Map<string, Branch>
}

// Chinese, Japanese and Korean put no space round a word, so their letters do not lengthen one.
const letter = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}])[\p{L}\p{M}\p{N}_]`
/** A place within a word, or on either side of a full stop within one, as in `v1.2` and `index.HTML`. */
const withinWord = new RegExp(`(?<=${letter})\\.?${letter}|(?<=${letter}\\.)${letter}`, 'uy')

/** Finds whole-word labels in text, at a cost that does not grow with their number. */
export class Glossary {
  readonly #root: Branch = { next: new Map() }

  /** Of two entries with one label, the first counts. */
  constructor(entries: ReadonlyArray<{ label: string; title: string }>) {
    for (const { label, title } of entries) {
      let branch = this.#root
      for (const unit of label.split('')) {
        const next = branch.next.get(unit) ?? { next: new Map() }
        branch.next.set(unit, next)
        branch = next
      }
      branch.title ??= title
    }
  }

  /** Splits a text round the labels in it. `onUse` is told of each title before it is copied. */
  mark(text: Text, onUse: (title: string) => void): PhrasingContent[] {
    const { value } = text
    const nodes: PhrasingContent[] = []
    let done = 0
    for (let start = 0; start < value.length; start++) {
      const found = this.#longestAt(value, start)
      if (!found) continue
      onUse(found.title)
      if (start > done) nodes.push({ type: 'text', value: value.slice(done, start) })
      nodes.push({
        type: 'inlineContainer',
        role: 'abbr',
        data: { attributes: { title: found.title } },
        children: [{ type: 'text', value: value.slice(start, found.end) }],
      })
      done = found.end
      start = done - 1
    }
    if (done === 0) return [text]
    if (done < value.length) nodes.push({ type: 'text', value: value.slice(done) })
    return nodes
  }

  #longestAt(value: string, start: number): { end: number; title: string } | undefined {
    let branch = this.#root.next.get(value.charAt(start))
    if (!branch || !isBoundary(value, start)) return undefined
    let found: { end: number; title: string } | undefined
    for (let end = start + 1; branch; end++) {
      if (branch.title !== undefined && isBoundary(value, end)) found = { end, title: branch.title }
      // A label of several words may be wrapped between them.
      branch = branch.next.get(value[end] === '\n' ? ' ' : value.charAt(end))
    }
    return found
  }
}

function isBoundary(value: string, index: number): boolean {
  withinWord.lastIndex = index
  return !withinWord.test(value)
}
