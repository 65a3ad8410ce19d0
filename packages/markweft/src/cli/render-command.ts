import { fstatSync } from 'node:fs'
import type { RenderResult } from '@markweft/core'
import { convertFolder } from './convert-folder'
import { Converter } from './converter'
import { checkEncoding } from './decode'
import { say, sayFailure, UsageError } from './failure'
import { isSameFile, writeWhole } from './files'
import type { Flags } from './flags'
import { formatFor } from './format'
import { pipelineFor } from './pipeline'
import { harmless, show } from './show'
import { type Source, sourcesOf } from './sources'
import { streamInput } from './stream-input'
import { onScreen } from './terminal'
import { watch } from './watch'

function streams(operands: readonly string[], flags: Flags): boolean {
  const possible = flags.to === 'ansi' && flags.output === undefined && operands.join() === '-'
  if (flags.stream && !possible) throw new UsageError('--stream shows standard input on standard output, --to ansi.')
  // Typing would be drawn over, and a file has arrived already.
  return flags.stream ?? (possible && onScreen(flags) && !flags.pager && !process.stdin.isTTY && !fstatSync(0).isFile())
}

/** Renders files into one output. If all of them fail there is none, and an old one stays. */
async function renderTogether(sources: readonly Source[], converter: Converter, output?: string): Promise<boolean> {
  const { flags, format } = converter
  const results: Array<RenderResult<string>> = []
  for (const [index, source] of sources.entries()) {
    const result = await converter.render(source, index > 0 ? `file${index + 1}-` : undefined)
    if (result) results.push(result)
  }
  if (results.length === 0) return false
  const text = format.join(results)
  if (output === undefined) show(flags.to === 'ansi' ? text : harmless(text), flags)
  else if ([...converter.read].some((path) => path !== '-' && isSameFile(path, output))) {
    throw new UsageError(`--output ${output} would replace a file that it is made from.`)
  } else writeWhole(output, text)
  return true
}

/** `markweft FILE…`. Returns whether all went well. */
export async function renderCommand(operands: readonly string[], flags: Flags): Promise<boolean> {
  if (flags.encoding !== undefined) checkEncoding(flags.encoding)
  if (flags.watch && operands.includes('-')) throw new UsageError('--watch needs a file, and not standard input.')
  const [first] = sourcesOf(operands, flags)
  const pipeline = await pipelineFor(flags)
  const format = await formatFor(flags)
  if (first && streams(operands, flags)) {
    const converter = new Converter(pipeline, format, flags)
    await streamInput(first, converter)
    return !converter.failed
  }
  let browser = flags.browser ? await import('./browser') : undefined
  const output = flags.output ?? browser?.temporaryPage(operands[0] ?? '-')

  async function run(converter: Converter): Promise<void> {
    const sources = sourcesOf(operands, flags)
    if (flags.outDir !== undefined) return convertFolder(sources, converter)
    if (flags.watch && output === undefined && onScreen(flags)) process.stdout.write('\x1b[H\x1b[2J')
    if (!(await renderTogether(sources, converter, output)) || output === undefined) return
    if ((flags.watch || browser) && !flags.quiet) say(`Wrote ${output}`)
    const opening = browser?.openPage(output)
    browser = undefined
    await opening
  }

  if (!flags.watch) {
    const converter = new Converter(pipeline, format, flags)
    await run(converter)
    return !converter.failed
  }
  const listed = () => {
    try {
      return sourcesOf(operands, flags).map(({ path }) => path)
    } catch {
      // The next render says what is wrong.
      return []
    }
  }
  return watch(listed, async () => {
    const converter = new Converter(pipeline, format, flags)
    await run(converter).catch(sayFailure)
    return [...converter.read]
  })
}
