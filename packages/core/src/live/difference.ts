import type { Edit } from './live-document'

/** The smallest single edit that turns one text into another. */
export function difference(before: string, after: string): Edit {
  const shortest = Math.min(before.length, after.length)
  const start = longestRun(shortest, (from, to) => before.slice(from, to) === after.slice(from, to))
  const end = longestRun(
    shortest - start,
    (from, to) =>
      before.slice(before.length - to, before.length - from) === after.slice(after.length - to, after.length - from),
  )
  return { start, end: before.length - end, text: after.slice(start, after.length - end) }
}

/** Engines compare slices many times as fast as a loop compares characters. */
function longestRun(most: number, same: (from: number, to: number) => boolean): number {
  let length = 0
  for (let size = 16_384; size >= 1; size >>= 2) {
    while (length + size <= most && same(length, length + size)) length += size
  }
  return length
}
