import { Char } from '../syntax/characters'
import { Family, type Run } from './marks'

/**
 * Pairs runs of delimiters, one family after another, as micromark does. At the top of a paragraph the families go
 * in the `order` in which they first occur. Within a link or a pair, rules go first, then strikethrough, then emphasis.
 */
export function pairRuns(runs: readonly Run[], order?: readonly number[]): void {
  let rest = runs
  for (let turn = 0; rest.length > 1; turn++) rest = pairFamily(rest, order?.[turn] ?? lowestFamily(rest))
}

function lowestFamily(runs: readonly Run[]): number {
  let lowest: number = Family.Emphasis
  for (const { family } of runs) if (family < lowest) lowest = family
  return lowest
}

/** Pairs the runs of one family. Returns the runs of other families that lie outside all its pairs. */
function pairFamily(runs: readonly Run[], family: number): Run[] {
  const others: Run[] = []
  const openers: Run[] = []
  // For each sort of closer, the place before which it has no opener. This is what keeps pairing linear.
  let floors: number[] | undefined
  for (const run of runs) {
    if (run.family !== family) {
      others.push(run)
      continue
    }
    while (run.canClose && run.left > 0) {
      const found = findOpener(openers, run, floors?.[sortOf(run)] ?? 0)
      if (!found) {
        if (openers.length === 0) break
        floors ??= []
        floors[sortOf(run)] = run.start
        break
      }
      const size = family === Family.Emphasis ? Math.min(found.left, run.left, 2) : run.left
      if (found.opens) found.opens.push(size)
      else found.opens = [size]
      found.left -= size
      run.left -= size
      run.closes++
      if (found.left > 0) openers.push(found)
      if (others.length > 0) pairWithin(others, found.start)
    }
    if (run.canOpen && run.left > 0) openers.push(run)
  }
  return others
}

/** Takes the nearest opener that fits off the stack, with all those after it. */
function findOpener(openers: Run[], closer: Run, floor: number): Run | undefined {
  for (let index = openers.length - 1; index >= 0; index--) {
    const opener = openers[index]
    if (!opener || opener.start < floor) break
    if (!fits(opener, closer)) continue
    while (openers.length > index) openers.pop()
    return opener
  }
  return undefined
}

/** Pairs the runs after `start` among themselves, since no pair can cross the one that was just made. */
function pairWithin(others: Run[], start: number): void {
  const first = others.findLastIndex((run) => run.start < start) + 1
  if (first < others.length) pairRuns(others.splice(first))
}

function fits(opener: Run, closer: Run): boolean {
  const opening = opener.end - opener.start
  const closing = closer.end - closer.start
  if (closer.family !== Family.Emphasis) return opening === closing
  if (opener.marker !== closer.marker) return false
  // CommonMark's rule of three.
  return !(opener.canClose || closer.canOpen) || closing % 3 === 0 || (opening + closing) % 3 !== 0
}

/** Closers of one sort fit the same openers. */
function sortOf({ start, end, marker, canOpen }: Run): number {
  return ((end - start) % 3) + (canOpen ? 3 : 0) + (marker === Char.Underscore ? 6 : 0)
}
