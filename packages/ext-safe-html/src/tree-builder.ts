import type { MarkdownNode } from '@markweft/core'
import type { Html, Paragraph } from 'mdast'
import type { Position } from 'unist'
import { blockTags, tableParts, voidTags } from './allow-list'
import { decode } from './entities'
import { placesIn, spanning } from './places'
import { type Tag, tokenize } from './tokenizer'

/** An allowed element, with Markdown nodes among its content. */
export interface Element {
  type: 'element'
  tag: string
  attributes: ReadonlyMap<string, string>
  children: Content[]
  position: Position | undefined
}

/** Text from an HTML block, whose white space has yet to collapse, or markup that shows as it was written. */
export interface Characters {
  type: 'characters'
  value: string
  verbatim: boolean
  position: Position | undefined
}

/** A Markdown node, with how many elements are open around it. */
export interface Embedded {
  type: 'block' | 'phrasing'
  node: MarkdownNode
  depth: number
  position: Position | undefined
}

export type Content = Element | Characters | Embedded

/** What the options come to. */
export interface Policy {
  tags: ReadonlySet<string>
  drop: boolean
}

/** Elements within each other. Tags below that depth show as text. */
export const maxDepth = 32

const none = new Map<string, string>()
const heading = /^h[1-6]$/
const cell = /^(?:td|th|caption)$/
const leadingTag = /^<\/?([a-z][a-z\d]*)[\s/>]/i
/** The parent that an item needs, and the one that it is given if it has none. */
const itemParents: Record<string, [RegExp, string]> = { li: [/^[uo]l$/, 'ul'], dt: [/^dl$/, 'dl'], dd: [/^dl$/, 'dl'] }

/** Whether a paragraph or a cell holds a tag that phrasing content cannot. */
export function holdsBlockTag(parent: { children: readonly MarkdownNode[] }, { tags }: Policy): boolean {
  for (const child of parent.children) {
    if (child.type !== 'html') continue
    const name = leadingTag.exec(child.value)?.[1]?.toLowerCase() ?? ''
    if (blockTags.has(name) && tags.has(name)) return true
  }
  return false
}

/** Pairs tags across sibling nodes, and supplies the tags that HTML lets an author leave out. It changes no node. */
export class TreeBuilder {
  readonly content: Content[] = []
  /** Where a tag was first refused for its depth. */
  tooDeep: Html | undefined
  readonly #open: Element[] = []
  readonly #policy: Policy
  readonly #depth: number
  /** The ends of the tags that were too deep, which show as text like their starts. */
  readonly #refused = new Map<string, number>()
  #last: Position | undefined

  constructor(policy: Policy, depth: number) {
    this.#policy = policy
    this.#depth = depth
  }

  get isOpen(): boolean {
    return this.#open.length > 0
  }

  block(node: MarkdownNode): void {
    if (node.type === 'html') this.#html(node)
    else if (node.type === 'paragraph' && holdsBlockTag(node, this.#policy)) this.#dissolve(node)
    else {
      this.#endParagraph()
      if (node.type !== 'paragraph') this.#closeFrom(this.#find(heading))
      this.#add({ type: 'block', node, depth: this.#depth + this.#open.length, position: node.position })
    }
    // A list that was only implied has no end tag to wait for.
    const last = this.#open.at(-1)
    if (last?.attributes === none && /^[ud]l$/.test(last.tag)) this.#closeFrom(this.#open.length - 1)
    // Loose text on both sides of a blank line makes two paragraphs.
    if (!this.isOpen)
      this.content.push({ type: 'element', tag: 'p', attributes: none, children: [], position: undefined })
  }

  phrasing(node: MarkdownNode): void {
    if (node.type === 'html') this.#html(node)
    else this.#add({ type: 'phrasing', node, depth: this.#depth + this.#open.length, position: node.position })
  }

  finish(): Content[] {
    this.#closeFrom(0)
    return this.content
  }

  #dissolve(node: Paragraph): void {
    this.#endParagraph()
    const start = node.position && { start: node.position.start, end: node.position.start }
    const before = new Set(this.#open)
    if (this.#depth + this.#open.length < maxDepth && this.#find(/^pre$/) === -1) {
      this.#push('p', new Map(Object.entries(node.data?.attributes ?? {})), start)
    }
    for (const child of node.children) this.phrasing(child)
    const inner = this.#open.findLastIndex((open) => before.has(open) || (open.tag !== 'p' && blockTags.has(open.tag)))
    this.#closeFrom(inner + 1)
  }

  #html(node: Html): void {
    const { value } = node
    const place = placesIn(node)
    for (const token of tokenize(value)) {
      // On a page, `</div` without its bracket takes the next one, and so still ends the element.
      const cut = token.kind === 'unfinished' && /^<\/(\w+)\s*$/.exec(value.slice(token.from))?.[1]?.toLowerCase()
      if (cut && this.#policy.tags.has(cut) && this.#end(cut, place(token.from, token.to))) continue
      if (token.kind === 'comment') continue
      const position = place(token.from, token.to)
      if (token.kind === 'text') {
        const text = decode(value.slice(token.from, token.to), false)
        this.#add({ type: 'characters', value: text, verbatim: false, position })
        continue
      }
      if ('name' in token && this.#policy.tags.has(token.name)) {
        if (token.kind === 'start' ? this.#start(token, position) : this.#end(token.name, position)) continue
        this.tooDeep ??= node
      }
      if (this.#policy.drop && token.kind !== 'unfinished') continue
      this.#add({ type: 'characters', value: value.slice(token.from, token.to), verbatim: true, position })
    }
  }

  #start({ name, attributes, selfClosing }: Tag, position: Position | undefined): boolean {
    if (tableParts.has(name)) {
      if (!this.#enterTable(name, position)) return true
    } else if (blockTags.has(name)) this.#endParagraph()
    if (heading.test(name)) this.#closeFrom(this.#find(heading))
    else if (name === 'a') this.#closeFrom(this.#find(/^a$/))
    else if (name === 'rt' || name === 'rp') this.#closeFrom(this.#find(/^r[tp]$/, /^ruby$/))
    // An anchor marks a place and needs no content, which spares the many that are never closed.
    const empty = voidTags.has(name) || selfClosing || (name === 'a' && !attributes.has('href'))
    const [parents, implied] = itemParents[name] ?? []
    const parent = parents ? this.#find(parents) : -1
    if (parent !== -1) this.#closeFrom(parent + 1)
    if (!empty && !tableParts.has(name) && this.#depth + this.#open.length >= maxDepth) {
      this.#refused.set(name, (this.#refused.get(name) ?? 0) + 1)
      return false
    }
    if (implied && parent === -1) this.#push(implied, none, position)
    this.#push(name, attributes, position)
    if (empty) this.#closeFrom(this.#open.length - 1)
    return true
  }

  /** Closes and opens what must be for a part of a table, and tells whether the part becomes an element. */
  #enterTable(name: string, position: Position | undefined): boolean {
    const table = this.#open.findLastIndex((open) => open.tag === 'table')
    if (table === -1) {
      this.#add({ type: 'characters', value: ' ', verbatim: false, position })
      return false
    }
    const isCell = name === 'td' || name === 'th'
    const inRow = isCell && this.#open[table + 1]?.tag === 'tr'
    this.#closeFrom(table + (inRow ? 2 : 1))
    if (isCell && !inRow) this.#push('tr', none, position)
    return isCell || name === 'tr' || name === 'caption'
  }

  #end(name: string, position: Position | undefined): boolean {
    const refused = this.#refused.get(name)
    if (refused) {
      this.#refused.set(name, refused - 1)
      return false
    }
    if (name === 'br') this.#add({ type: 'element', tag: name, attributes: none, children: [], position })
    const wanted = heading.test(name) ? heading : name === 'td' || name === 'th' ? cell : name
    const index = this.#find(wanted, name === 'table' || tableParts.has(name) ? /^table$/ : cell)
    if (index === -1) return true
    this.#last = position
    this.#closeFrom(index)
    return true
  }

  #endParagraph(): void {
    const index = this.#open.findLastIndex((open) => blockTags.has(open.tag))
    if (this.#open[index]?.tag === 'p') this.#closeFrom(index)
  }

  /** The innermost open element of a kind, looking no further out than a boundary. */
  #find(wanted: RegExp | string, boundary = cell): number {
    for (let index = this.#open.length; index--; ) {
      const tag = this.#open[index]?.tag ?? ''
      if (typeof wanted === 'string' ? tag === wanted : wanted.test(tag)) return index
      if (boundary.test(tag)) break
    }
    return -1
  }

  #add(content: Content): void {
    const siblings = this.#open.at(-1)?.children ?? this.content
    siblings.push(content)
    this.#last = content.position ?? this.#last
  }

  #push(tag: string, attributes: ReadonlyMap<string, string>, position: Position | undefined): void {
    const element: Element = { type: 'element', tag, attributes, children: [], position }
    this.#add(element)
    this.#open.push(element)
  }

  #closeFrom(index: number): void {
    if (index === -1) return
    for (const element of this.#open.splice(index)) element.position = spanning(element.position, this.#last)
  }
}
