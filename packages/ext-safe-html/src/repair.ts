import type { MarkdownNode } from '@markweft/core'
import { tokenize } from './tokenizer'

/** Holds back a tag, a comment or a character reference that is still arriving. */
export function repair(tail: string, block: MarkdownNode): string {
  if (block.type === 'html') {
    const last = tokenize(tail).at(-1)
    if (last?.kind === 'unfinished') return tail.slice(0, last.from)
    return last?.kind === 'text' ? tail.replace(/(?:<|&#?\w{0,32})$/, '') : tail
  }
  const comment = tail.lastIndexOf('<!--')
  const from = comment !== -1 && !tail.includes('-->', comment + 2) ? comment : tail.search(arrivingTag)
  const inCode = tail.slice(0, from).split('`').length % 2 === 0
  return from === -1 || inCode || tail[from - 1] === '\\' ? tail : tail.slice(0, from)
}

/** The core holds back a tag on one line after a space. After a word, `a<b` is held only until it reads as prose. */
const arrivingTag =
  /<(?:!-?|[a-z]{0,10})$|(?<=>)<(?:[a-z][^<>]{0,999})?$|<(?:a|img|source)\s+[a-z-]+=[^<>]{0,999}$|<(?:img|source)\s[^<>]{0,999}$|<br\s?\/?$/i
