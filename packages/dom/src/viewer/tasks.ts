import type { Edit } from '@markweft/core'
import type { Position } from 'unist'
import { isElement, origins, recipes } from '../content'
import type { Events } from './events'
import type { Viewer } from './viewer'

const selector = '.task-list-item > input[type=checkbox], .task-list-item > p > input[type=checkbox]'

/** A box that a view for `dom` has made is left to that view. */
function isTaskBox(target: unknown): target is HTMLInputElement {
  return isElement(target) && recipes.has(target) && target.matches(selector)
}

function boxesIn(parent: ParentNode): Element[] {
  return [...parent.querySelectorAll(selector)].filter(isTaskBox)
}

/** Follows the list item of a box. An item from another file has no place in this source. */
function locatorOf(box: Element): (() => Position | undefined) | undefined {
  return origins.get(box.closest('.task-list-item') ?? box)?.locate
}

/** Names each box after the text beside it, without the blocks below it. */
export function nameTasks(parent: ParentNode, fallback: string): void {
  for (const box of boxesIn(parent)) {
    let name = ''
    for (let node = box.nextSibling; node && !origins.has(node); node = node.nextSibling) name += node.textContent
    box.setAttribute('aria-label', name.replace(/\s+/g, ' ').trim() || fallback)
  }
}

export function enableTasks(parent: ParentNode, enabled: boolean): void {
  for (const box of boxesIn(parent)) box.toggleAttribute('disabled', !enabled || !locatorOf(box))
}

/** Reports clicks on task boxes, and leaves the boxes as the source has them. */
export function handleTasks(viewer: Viewer, events: Events): void {
  const { element, signal } = viewer
  const onChange = ({ target: box }: Event) => {
    if (!isTaskBox(box) || box.checked === box.defaultChecked) return
    const { checked } = box
    box.checked = box.defaultChecked
    viewer.flush()
    const position = element.contains(box) ? locatorOf(box)?.() : undefined
    const edit = position && editFor(viewer.source, position, checked)
    if (position && edit) events.emit('task', { checked, position, edit, element: box })
  }
  element.addEventListener('change', onChange, { signal })
}

function editFor(source: string, position: Position, checked: boolean): Edit | undefined {
  const marker = /\s*(?:[-+*]|\d+[.)])[\s>]+\[(?=[\sxX]\])/y
  // Positions do not count a byte-order mark, and edits do.
  marker.lastIndex = (position.start.offset ?? 0) + (source.startsWith('\uFEFF') ? 1 : 0)
  if (!marker.test(source)) return undefined
  return { start: marker.lastIndex, end: marker.lastIndex + 1, text: checked ? 'x' : ' ' }
}
