import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type AnsiOptions, ansi } from '@markweft/ansi'
import { type Backend, type CallOptions, type RenderResult, view } from '@markweft/core'
import { text } from '@markweft/text'
import { ansiOptions } from './ansi-options'
import type { Flags } from './flags'
import type { Source } from './sources'

/** How documents become the output of one `--to`. */
export interface Format {
  backend(source: Source): Backend<string>
  /** Adds what the format needs to a call. */
  call(call: CallOptions, source: Source): CallOptions
  /** The whole output, from one or more results. */
  join(results: ReadonlyArray<RenderResult<string>>): string
}

/** Tells the highlighter that there is nothing to do, so that Shiki is not loaded for output without colour. */
const uncolored = view({
  type: 'code',
  accepts: (node) => !node.meta && !node.data?.lines && /^[\w+#-]+$/.test(node.lang ?? '') && node.value !== '',
  render: (node) => ({
    ...node,
    data: { ...node.data, lines: node.value.split('\n').map((line) => ({ tokens: [{ text: line }] })) },
  }),
})

function withoutColor(call: CallOptions): CallOptions {
  return { ...call, views: [uncolored, call.views ?? []] }
}

/** Relative links lead from the file, or from the working folder for standard input. */
export function withBaseUrl(options: AnsiOptions, { path }: Source): AnsiOptions {
  return { ...options, baseUrl: pathToFileURL(resolve(path)).href }
}

function outputs(results: ReadonlyArray<RenderResult<string>>): string[] {
  return results.map(({ output }) => output).filter(Boolean)
}

export async function formatFor(flags: Flags): Promise<Format> {
  if (flags.to === 'html') return (await import('./html-format')).htmlFormat(flags)
  if (flags.to === 'ansi') {
    const options = ansiOptions(flags)
    return {
      backend: (source) => ansi(withBaseUrl(options(), source)),
      call: (call) => (options().color === 'none' ? withoutColor(call) : call),
      join: (results) => outputs(results).join('\n'),
    }
  }
  if (flags.to === 'text') {
    return {
      backend: () => text({ rawHtml: flags.rawHtml === 'drop' ? 'drop' : 'escape' }),
      call: withoutColor,
      join: (results) => outputs(results).reduce((all, output) => `${all && `${all}\n`}${output}\n`, ''),
    }
  }
  // The tree needs a render only to wait for its includes, so this one shows nothing.
  const silent = [view({ type: '*', render: () => null })]
  return {
    backend: () => ({ ...text(), names: ['ast'], views: silent }),
    call: withoutColor,
    join: (results) => results.map(({ document }) => `${asJson(document.tree)}\n`).join(''),
  }
}

/** JSON leaves some control characters as they are, and the tree may go to a terminal. */
function asJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
