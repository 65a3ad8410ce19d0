import { collection, type MarkdownNode, view } from '@markweft/core'
import type { Position } from 'unist'
import { flatten, isElement, origins } from '../content'
import type { Slots } from './slots'
import type { ElementSource } from './viewer'

const types = [
  'paragraph',
  'heading',
  'blockquote',
  'list',
  'listItem',
  'code',
  'table',
  'tableRow',
  'blockContainer',
] as const

const isForeign = (node: MarkdownNode) => node.data !== undefined && 'file' in node.data

/** Entries that note the node of each block element. Positions stay out of the page, where every edit would change them. */
export function originViews() {
  return collection(
    types.map((type) =>
      view({
        type,
        backend: 'web',
        render(node, context, next) {
          const locate = isForeign(node) || context.ancestors.some(isForeign) ? undefined : context.locate(node)
          const output = next()
          // A tight list's paragraph is bare phrasing content, in which no element stands for it.
          const bare = Array.isArray(output) && type === 'paragraph' && context.ancestors.at(-1)?.type === 'listItem'
          for (const piece of bare ? [] : flatten(output)) {
            if (isElement(piece) && !origins.has(piece)) origins.set(piece, { node, locate })
          }
          return Array.isArray(output) && output.length === 0 ? null : output
        },
      }),
    ),
  )
}

export function sourceOf(slots: Slots, start: Node): ElementSource | undefined {
  if (start === slots.parent || !slots.parent.contains(start)) return undefined
  let node: MarkdownNode | undefined
  let top = start
  for (let step: Node | null = start; step && step !== slots.parent; step = step.parentNode) {
    const origin = origins.get(step)
    const position = origin?.locate?.()
    node ??= origin?.node
    if (node && position) return { node, position }
    top = step
  }
  const block = slots.slotOf(top)?.blocks[0]?.block
  return block && { node: node ?? block.node, position: block.position }
}

export function findByLine(slots: Slots, line: number): Element | undefined {
  const { list } = slots
  let first: number | undefined
  let found: number | undefined
  for (const [index, { blocks }] of list.entries()) {
    const position = blocks[0]?.block.position
    if (!position) continue
    first ??= index
    if (position.start.line > line) break
    found = index
  }
  // Notes are shown at the end, wherever they are written.
  const last = list.at(-1)?.blocks.at(-1)?.block
  const notes = last && !last.position ? lastFrom(slots.elementsOf(list.length - 1), line) : undefined
  if (notes && notes.position.end.line >= line) return notes.element
  const index = found ?? first
  const elements = index === undefined ? [] : slots.elementsOf(index)
  return lastFrom(elements, line)?.element ?? elements[0]
}

/** Of the blocks among and within some elements, the last to start on or before a line. */
function lastFrom(elements: readonly Element[], line: number) {
  let best: { element: Element; position: Position } | undefined
  for (const element of elements.flatMap((top) => [top, ...top.querySelectorAll('*')])) {
    const position = origins.get(element)?.locate?.()
    if (position && position.start.line <= line && position.start.line >= (best?.position.start.line ?? 0)) {
      best = { element, position }
    }
  }
  return best
}
