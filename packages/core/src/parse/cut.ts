import type { Code, List, RootContent, Table } from 'mdast'
import { nextLine } from '../tree/positions'
import { fenceOf, type Restart, restartAt, type Window } from './restart'

/** A long list, table or code block, cut so that parsing can go on from within it. */
export interface Cut {
  /** The block up to the restart. */
  head: List | Table | Code
  restart: Restart
  /** Lines to put before the rest, so that it parses as the same kind of block. */
  lead: string
}

/** What has been cut off a block so far, in order. */
export type Heads = ReadonlyArray<Cut['head']>

const tableLead = '|a|\n|-|\n'

/** Cuts a block as late as is safe: before an item, a row or a line of code whose first line is complete. */
export function cutBlock(node: RootContent, window: Window): Cut | undefined {
  if (node.type === 'code') return cutCode(node, window)
  if (node.type !== 'list' && node.type !== 'table') return undefined
  for (let index = node.children.length - 1; index > 0 && index >= node.children.length - 2; index--) {
    const child = node.children[index]
    const restart = child && restartAt(child, window)
    if (!restart) continue
    if (node.type === 'table') {
      return { head: { ...node, children: node.children.slice(0, index) }, restart, lead: tableLead }
    }
    const spread = node.children.slice(1, index + 1).some((item, before) => {
      const end = node.children[before]?.position?.end.line ?? 0
      return (item.position?.start.line ?? 0) > end + 1
    })
    return { head: { ...node, spread, children: node.children.slice(0, index) }, restart, lead: '' }
  }
  return undefined
}

/** Cuts before the last line but one: the last may yet turn into the closing fence. */
function cutCode(node: Code, window: Window): Cut | undefined {
  const fence = fenceOf(node, window)
  const start = node.position?.start
  if (fence === undefined || start?.offset === undefined) return undefined
  const { value } = node
  let line = start.line + 1
  let inText = nextLine(window.text, start.offset - window.offset)
  let inValue = 0
  for (let next = nextLine(value, 0); nextLine(value, next) <= value.length; next = nextLine(value, next)) {
    inValue = next
    inText = nextLine(window.text, inText)
    line++
  }
  if (inValue === 0) return undefined
  const restart = { offset: window.offset + inText, line, decided: window.offset + nextLine(window.text, inText) }
  return { head: { ...node, value: value.slice(0, inValue) }, restart, lead: `${fence}\n` }
}

/** Adds a piece to those before it. Only pieces of like size are joined, so that no item is copied often. */
export function addHead(heads: Heads, head: Cut['head']): Heads {
  const size = (piece: Cut['head']) => (piece.type === 'code' ? 0 : piece.children.length)
  const last = heads.at(-1)
  return last && size(last) <= 2 * size(head) ? addHead(heads.slice(0, -1), join(last, head)) : [...heads, head]
}

/** Puts a block's heads and the parse of its rest together again. */
export function joinBlock(heads: Heads, rest: RootContent): RootContent {
  return heads.reduceRight((later, head) => join(head, later), rest)
}

function join<Head extends Cut['head']>(head: Head, rest: RootContent): Head {
  const position = head.position && rest.position && { start: head.position.start, end: rest.position.end }
  if (head.type === 'list' && rest.type === 'list') {
    return { ...head, spread: head.spread || rest.spread, children: head.children.concat(rest.children), position }
  }
  if (head.type === 'table' && rest.type === 'table') {
    return { ...head, children: head.children.concat(rest.children.slice(1)), position }
  }
  if (head.type === 'code' && rest.type === 'code') return { ...head, value: head.value + rest.value, position }
  throw new Error(`A ${head.type} went on as a ${rest.type}. This is a fault in Markweft: please report it.`)
}
