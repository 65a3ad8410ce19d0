import type { Extension as MdastExtension } from 'mdast-util-from-markdown'
import type { Construct, Extension, State, TokenizeContext } from 'micromark-util-types'
import { hasConstruct } from './cjk-emphasis'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    cjkAutolink: 'cjkAutolink'
  }
}

const longest = 2000
const stops = '、。〈-】〔-〛！（），．：；？［］｛｝｡-､“”'
const letters = String.raw`\u3041-\u30ff\u3400-\u9fff\uac00-\ud7af`
const start = String.raw`(?:https?:\/\/|www\.)`
// `](` starts the destination of an ordinary link, which is no reason to leave the fast parser.
const bareStart = String.raw`(?<!\]\(|\/)${start}`
const host = String.raw`[a-z\d.-]{1,250}[a-z\d]`

/** The source of a pattern for a character that ends an address here, and not in GFM. It looks back, to stay linear. */
export const autolinkPlaces = [
  `[${stops}](?<=${bareStart}[^\\s<${stops}]{1,${longest}}.)`,
  `[${letters}](?<=${bareStart}${host}.)`,
].join('|')

const stop = new RegExp(`[${stops}]`)
const letter = new RegExp(`[${letters}]`)
const wholeHost = /^(?:https?:\/\/(?:[a-z\d-]+\.)+|www\.(?:[a-z\d-]+\.)+)[a-z]{2,}$/
const address = new RegExp(`^${start}[\\p{L}\\p{N}]`, 'u')

/** An address without the punctuation and the unmatched brackets that end it, as in GFM. */
function trimmed(text: string): string {
  let spare = text.split(')').length - text.split('(').length
  let end = text.length
  while (/[!"'*,.:;?\]_~]/.test(text.charAt(end - 1)) || (text[end - 1] === ')' && spare-- > 0)) end--
  return text.slice(0, end)
}

/** Whether an address here would be part of a word, of a link's label, or of what looks like its destination. */
function isEmbedded(tokenizer: TokenizeContext): boolean {
  const { previous, events } = tokenizer
  if (previous !== null && previous > 0 && /[A-Za-z\d/.@-]/.test(String.fromCharCode(previous))) return true
  const from = events.at(-4)?.[1] ?? events[0]?.[1]
  if (previous === 40 && from && tokenizer.sliceSerialize({ start: from.start, end: tokenizer.now() }).endsWith(']('))
    return true
  return events.slice(-200).some(([, { type, _balanced }]) => /^label(?:Link|Image)$/.test(type) && !_balanced)
}

const autolink: Construct = {
  previous: (code) => code === null || code < 0 || !/[A-Za-z\d]/.test(String.fromCharCode(code)),
  tokenize(effects, ok, nok) {
    let text = ''
    const ahead: Construct = {
      partial: true,
      tokenize(_, found, missed) {
        const read: State = (code) => {
          const character = code === null || code < 0 ? ' ' : String.fromCharCode(code)
          if (stop.test(character) || (letter.test(character) && text.length < 250 && wholeHost.test(text))) {
            effects.exit('cjkAutolink')
            text = trimmed(text)
            return (address.test(text) ? found : missed)(code)
          }
          const hopeless = text.length === 9 && !address.test(text)
          if (hopeless || /[\s<]/.test(character) || text.length === longest) return missed(code)
          text += character
          effects.consume(code)
          return read
        }
        effects.enter('cjkAutolink')
        return read
      },
    }
    let taken = 0
    const take: State = (code) => {
      if (taken === 0) effects.enter('cjkAutolink')
      effects.consume(code)
      if (++taken < text.length) return take
      effects.exit('cjkAutolink')
      return ok
    }
    if (!hasConstruct(this, 104, 'protocolAutolink') || isEmbedded(this)) return nok
    return effects.check(ahead, take, nok)
  },
}

/** Bare addresses that end at CJK punctuation, or where CJK text follows the host name. */
export const cjkAutolinks: Extension = { text: { 104: autolink, 119: autolink } }

/** Makes their links. */
export const cjkAutolinksFromMarkdown: MdastExtension = {
  enter: {
    cjkAutolink(token) {
      const value = this.sliceSerialize(token)
      this.enter(
        { type: 'link', title: null, url: value.startsWith('w') ? `http://${value}` : value, children: [] },
        token,
      )
      this.enter({ type: 'text', value }, token)
    },
  },
  exit: {
    cjkAutolink(token) {
      this.exit(token)
      this.exit(token)
    },
  },
}
