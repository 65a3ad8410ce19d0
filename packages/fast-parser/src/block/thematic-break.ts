import { Char, isSpace } from '../syntax/characters'
import type { Blocks } from './blocks'
import type { Cursor } from './cursor'

export function isThematicBreak(cursor: Cursor): boolean {
  const { text, first, end, code: marker } = cursor
  if (marker !== Char.Dash && marker !== Char.Star && marker !== Char.Underscore) return false
  if (first < cursor.noBreakBefore) return false
  let count = 0
  for (let index = first; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === marker) count++
    else if (!isSpace(code)) {
      cursor.noBreakBefore = index
      return false
    }
  }
  return count >= 3
}

export function readThematicBreak(blocks: Blocks): boolean {
  const { cursor } = blocks
  if (!isThematicBreak(cursor)) return false
  blocks.add({ type: 'thematicBreak', position: cursor.rest(cursor.first) })
  return true
}
