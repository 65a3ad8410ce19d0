import { stripVTControlCharacters } from 'node:util'
import { Unicode11Addon } from '@xterm/addon-unicode11'
import xterm from '@xterm/headless'

/** A real terminal emulator, in the shape of a writable TTY. */
export function terminal(columns = 80, rows = 24) {
  const emulator = new xterm.Terminal({
    cols: columns,
    rows,
    scrollback: 10_000,
    allowProposedApi: true,
    convertEol: true,
  })
  emulator.loadAddon(new Unicode11Addon())
  emulator.unicode.activeVersion = '11'
  return {
    emulator,
    isTTY: true,
    get columns() {
      return emulator.cols
    },
    get rows() {
      return emulator.rows
    },
    write: (text) => emulator.write(text),
    /** The scrollback and the screen, once all that was written has been read. */
    async text() {
      await new Promise((resolve) => emulator.write('', resolve))
      const buffer = emulator.buffer.active
      const lines = Array.from({ length: buffer.length }, (_, row) => buffer.getLine(row).translateToString(true))
      return lines.join('\n').trimEnd()
    },
  }
}

/** Output without its escape sequences. */
export function plain(output) {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: Node's function misses some hyperlinks
  return stripVTControlCharacters(output.replace(/\x1b\]8;;[^\x1b]*\x1b\\/g, ''))
}
