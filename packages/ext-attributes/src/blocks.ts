import type { MarkdownNode } from '@markweft/core'
import type { Heading, Paragraph } from 'mdast'
import { type AttributeList, entriesOf } from './list'
import type { Assign } from './policy'
import { isSomething } from './spans'

const htmlKeys = /^(?:id|class|title|lang|dir|align|style|on[a-z]+|data-.+)$/

/** The list of a paragraph that holds nothing else. */
export function loneList(node: MarkdownNode | undefined): AttributeList | undefined {
  const only = node?.type === 'paragraph' && node.children.length === 1 ? node.children[0] : undefined
  return only?.type === 'attributeList' ? only : undefined
}

/** Gives a heading or a paragraph the list on its first line, and the one at its end. */
export function attachToBlock(block: Heading | Paragraph, assign: Assign): void {
  const { children } = block
  const [first, second] = children
  if (first?.type === 'attributeList' && second?.type === 'text' && /^[\r\n]/.test(second.value)) {
    second.value = second.value.trimStart()
    children.shift()
    assign(block, first.value, first)
  }
  const last = children.at(-1)
  const before = children.at(-2)
  if (last?.type === 'attributeList' && before?.type === 'text' && isMeant(last, before.value, block)) {
    before.value = before.value.trimEnd()
    // The closing marks of `# Title # {#id}` were not at the end of the line for the parser.
    if (block.type === 'heading') before.value = before.value.replace(/[ \t]#{1,6}$/, '').trimEnd()
    children.pop()
    assign(block, last.value, last)
  }
  block.children = children.filter(isSomething)
}

/** Tells a list from the end of a sentence, such as `it defaults to {retries=3}` or `index{.min}`. */
function isMeant({ value }: AttributeList, before: string, block: Heading | Paragraph): boolean {
  const keys = entriesOf(value).map(([key]) => key)
  const end = before.slice(-2)
  if (/[\r\n]$|[.!?。！？]\s?$/.test(end)) return true
  if (!/\s$/.test(end)) return block.type === 'heading' && keys.includes('id')
  return block.type === 'heading' || /["']/.test(value) || keys.some((key) => htmlKeys.test(key))
}
