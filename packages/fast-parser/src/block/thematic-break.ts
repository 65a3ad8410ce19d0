import { Char, isSpace } from '../syntax/characters'
import type { Blocks } from './blocks'
import type { Cursor } from './cursor'

export function isThematicBreak({ text, first, end, code: marker }: Cursor): boolean {
  if (marker !== Char.Dash && marker !== Char.Star && marker !== Char.Underscore) return false
  let count = 0
  for (let index = first; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === marker) count++
    else if (!isSpace(code)) return false
  }
  return count >= 3
}

export function readThematicBreak(blocks: Blocks): boolean {
  const { cursor } = blocks
  if (!isThematicBreak(cursor)) return false
  blocks.add({ type: 'thematicBreak', position: cursor.rest(cursor.first) })
  return true
}
