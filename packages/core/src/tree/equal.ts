import type { Node, Point } from 'unist'
import { isForeign, isPlain } from './copy'
import { childrenOf } from './nodes'
import type { Place } from './positions'

/** Deep equality of plain data. */
export function sameData(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => sameData(item, right[index]))
  }
  if (!isPlain(left) || !isPlain(right)) return false
  const keys = Object.keys(left)
  return keys.length === Object.keys(right).length && keys.every((key) => sameData(left[key], right[key]))
}

/** Whether `after` is `before` moved by whole lines. */
export function sameNode(before: Node, after: Node, by: Place): boolean {
  if (before.type !== after.type) return false
  if (isForeign(before)) return sameData(before, after)
  if (!samePoint(before.position?.end, after.position?.end, by)) return false
  if (!samePoint(before.position?.start, after.position?.start, by)) return false
  const blank = { position: undefined, children: undefined }
  if (!sameData({ ...before, ...blank }, { ...after, ...blank })) return false
  const left = childrenOf(before) ?? []
  const right = childrenOf(after) ?? []
  return left.length === right.length && left.every((child, index) => sameNode(child, right[index] ?? after, by))
}

function samePoint(before: Point | undefined, after: Point | undefined, by: Place): boolean {
  if (!before || !after) return before === after
  return (
    before.column === after.column &&
    before.line + by.line === after.line &&
    (before.offset ?? 0) + by.offset === after.offset
  )
}
