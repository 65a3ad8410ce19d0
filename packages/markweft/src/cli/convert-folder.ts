import { resolve } from 'node:path'
import { printable } from '@markweft/ansi'
import type { Converter } from './converter'
import { say } from './failure'
import { isSameFile, writeWhole } from './files'
import type { Source } from './sources'

const clearLine = '\r\x1b[2K'

/** Writes each file's output to its own target, shows how far it has come, and goes on past a file that fails. */
export async function convertFolder(sources: readonly Source[], converter: Converter): Promise<void> {
  const { stderr, env } = process
  const { quiet, outDir = '' } = converter.flags
  const inPlace = !quiet && stderr.isTTY && env.TERM !== 'dumb'
  const writers = new Map<string, string>()
  let done = 0
  if (inPlace) converter.beforeMessage = () => void stderr.write(clearLine)
  for (const [index, source] of sources.entries()) {
    const { path, target = '' } = source
    const progress = `[${index + 1}/${sources.length}] ${path}`
    // With wrapping off, a long name cannot spill onto a line that is never cleared.
    if (inPlace) stderr.write(`${clearLine}\x1b[?7l${printable(progress)}\x1b[?7h`)
    else if (!quiet) say(progress)
    try {
      const other = writers.get(resolve(target))
      if (other !== undefined) throw new Error(`${other} was converted to ${target} already. Rename one of them.`)
      if (isSameFile(path, target)) throw new Error('its output would replace it. Choose another --out-dir.')
      const result = await converter.render(source)
      if (!result) continue
      writeWhole(target, converter.format.join([result]))
      writers.set(resolve(target), path)
      done++
    } catch (error) {
      converter.fail(error, path)
    }
  }
  converter.beforeMessage()
  if (!quiet) say(`Converted ${done} of ${sources.length} ${sources.length === 1 ? 'file' : 'files'} into ${outDir}.`)
}
