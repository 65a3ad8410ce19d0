import type { Literal } from 'mdast'

/** A list in braces, between parsing and the transform that gives it to a neighbour or turns it back into text. */
export interface AttributeList extends Literal {
  type: 'attributeList'
}

declare module 'mdast' {
  interface RootContentMap {
    attributeList: AttributeList
  }
  interface PhrasingContentMap {
    attributeList: AttributeList
  }
}

const name = String.raw`[A-Za-z\u00C0-\u1FFF\u3040-\uD7FF][\w\u00C0-\u1FFF\u3040-\uD7FF:-]*`
const key = String.raw`[A-Za-z][\w:.-]*`
const value = String.raw`"[^"]{0,999}"|'[^']{0,999}'|[^\s"'{}=,;\x60][^\s"'{}\x60]*(?<![,;])`
const id = String.raw`#${name}(?:\.[\w:-]+)*`
const item = String.raw`${id}|(?:\.${name})+|${key}=(?:${value})`
/** Svelte's and Handlebars' blocks look like an id and bare keys. */
const template = String.raw`#(?:if|each|await|key|snippet|unless|with)[ \t]+[A-Za-z][\w.]*[ \t}]`

/** A whole list. It cannot start with a bare key, which is what keeps `{name}` and `{a b}` text. */
export const listPattern = String.raw`\{(?::[ \t]*|[ \t]*)(?!${template})(?:${item})(?:[ \t]+(?:${item}|${key})){0,63}[ \t]*\}`

const items = new RegExp(String.raw`(${id})|((?:\.${name})+)|(${key})(?:=(${value}))?`, 'g')

/** The keys and values of a list that has matched, in order. Each class is an entry. */
export function entriesOf(list: string): Array<[key: string, value: string]> {
  return [...list.matchAll(items)].flatMap(([, id, classes, key = '', value = '']): Array<[string, string]> => {
    if (id) return [['id', id.slice(1)]]
    const text = /^["']/.test(value) ? value.slice(1, -1) : value
    if (!classes && key.toLowerCase() !== 'class') return [[key.toLowerCase(), text]]
    return (classes?.match(/[^.]+/g) ?? text.match(/\S+/g) ?? []).map((one) => ['class', one])
  })
}
