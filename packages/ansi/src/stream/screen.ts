import { widthOf } from '../layout/cells'

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the two kinds of sequence that layout writes
const sequences = /\x1b\[[\d;:]*m|\x1b\]8;;[^\x1b]*\x1b\\/g

/** The last lines on a terminal, which can still be drawn over. The cursor rests on the line below them. */
export class Screen {
  #lines: readonly string[] = []
  #columns: number | undefined

  /** The text that prints `final` for good, with `open` below it, in the place of the lines that were open. */
  redraw(final: readonly string[], open: readonly string[], columns: number): string {
    const lines = [...final, ...open]
    const resized = columns !== this.#columns
    let same = 0
    while (!resized && same < lines.length && lines[same] === this.#lines[same]) same++
    let up = 0
    // A terminal that was made narrower has wrapped the old lines anew.
    for (const line of this.#lines.slice(same)) {
      up += resized ? Math.max(Math.ceil(widthOf(line.replace(sequences, '')) / columns), 1) : 1
    }
    const fresh = lines.slice(same)
    this.#lines = open
    this.#columns = columns
    // Line by line: when the screen is erased from its top corner, tmux copies it to the scrollback first.
    const text = fresh.map((line, index) => `${index < up ? '\x1b[2K' : ''}${line}\r\n`).join('')
    const left = up - fresh.length
    return (up > 0 ? `\r\x1b[${up}A` : '') + text + (left > 0 ? `${'\x1b[2K\n'.repeat(left)}\x1b[${left}A` : '')
  }
}
