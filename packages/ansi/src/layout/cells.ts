import { eastAsianWidth } from 'get-east-asian-width'

/** Marks a code unit that goes on the grapheme cluster before it. */
export const joined = 255
/** Marks a pictograph such as ✔ without its emoji selector: one cell by the standard, but two in some terminals. */
const doubtful = 254

/** Below U+0300, every printable character is a cluster of one cell. So are dashes, quotes, arrows and boxes. */
const beyondNarrow = /[^\n\x20-\u02ff\u2010-\u2027\u2190-\u2193\u2500-\u25a9\u25e6]/
const pictograph = /\p{Extended_Pictographic}/u
const unspaced = /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff]/u
const joining = /[\p{M}\p{Cf}\p{Emoji_Modifier}\p{RI}\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f]/u
const emoji = /^(?:\p{RI}{2}|\p{Emoji}[\ufe0f\p{Emoji_Modifier}]|\p{Extended_Pictographic}\u200d.)/u
/** The segmenter takes time by the length of its input for every cluster, so it is fed in pieces. */
const piece = 128
/** A cluster of more cells is no letter of any script, and may be broken. */
const widestCluster = 6

let segmenter: Intl.Segmenter | undefined

/** The cells that each cluster takes, at its first code unit, or nothing where each code unit takes one. */
export function cellsOf(text: string): Uint8Array | undefined {
  if (!beyondNarrow.test(text)) return undefined
  const cells = new Uint8Array(text.length).fill(1)
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) < 0x300) continue
    const start = Math.max(index - 1, 0)
    while (text.charCodeAt(index) >= 0x300) index++
    const run = text.slice(start, index)
    if (joining.test(run)) byCluster(run, start, cells)
    else byCodePoint(run, start, cells, false)
  }
  return cells
}

/** The cells between two offsets. */
export function cellsBetween(cells: Uint8Array | undefined, start: number, end: number): number {
  if (!cells) return end - start
  let sum = 0
  for (let index = start; index < end; index++) {
    const width = cells[index] ?? 0
    if (width !== joined) sum += width === doubtful ? 1 : width
  }
  return sum
}

/** The room to leave on a line for what starts at an offset, so that it fits in any terminal. */
export function roomAt(cells: Uint8Array | undefined, index: number): number {
  const width = cells?.[index] ?? 1
  return width === joined ? 0 : width === doubtful ? 2 : width
}

/** The cells that a line of printable text takes. */
export function widthOf(text: string): number {
  return cellsBetween(cellsOf(text), 0, text.length)
}

function byCodePoint(text: string, offset: number, cells: Uint8Array, marks: boolean): void {
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0
    const width = marks && unspaced.test(String.fromCodePoint(code)) ? 0 : eastAsianWidth(code)
    const unsure = width === 1 && code > 0x2000 && pictograph.test(String.fromCodePoint(code))
    cells[offset + index] = unsure ? doubtful : width
    if (code > 0xffff) cells[offset + ++index] = joined
  }
}

function byCluster(text: string, offset: number, cells: Uint8Array): void {
  segmenter ??= new Intl.Segmenter('en')
  for (let from = 0; from < text.length; ) {
    const end = from + piece + Number((text.codePointAt(from + piece - 1) ?? 0) > 0xffff)
    const clusters = [...segmenter.segment(text.slice(from, end))]
    // The last may go on in the next piece.
    if (end < text.length && clusters.length > 1) clusters.pop()
    for (const { segment } of clusters) {
      const start = offset + from
      from += segment.length
      byCodePoint(segment, start, cells, true)
      const width = emoji.test(segment) ? 2 : cellsBetween(cells, start, offset + from)
      if (width > widestCluster || segment.length === 1) continue
      cells.fill(joined, start + 1, offset + from)
      if (width !== 1 || cells[start] !== doubtful) cells[start] = width
    }
  }
}
