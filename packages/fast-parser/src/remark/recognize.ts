import { type Options, fromMarkdown as withMicromark } from 'mdast-util-from-markdown'
import { fromMarkdown } from '../from-markdown'

/** The syntax that a processor's extensions add up to. */
export type Syntax = 'commonmark' | 'gfm' | 'other'

/** The hooks of GFM's micromark extension, each with the names of its constructs. */
const gfmHooks = [
  'attentionMarkers: 126',
  'document: gfmFootnoteDefinition',
  'flow: table',
  'insideSpan: strikethrough',
  'text: emailAutolink gfmFootnoteCall gfmPotentialFootnoteCall protocolAutolink strikethrough tasklistCheck wwwAutolink',
].join()

/** The first token that each of GFM's five mdast extensions handles on exit, with its numbers of handlers and hooks. */
const gfmHandlers =
  'literalAutolink 8 3,gfmFootnoteCallString 8 2,strikethrough 2 3,codeText 9 2,taskListCheckValueChecked 3 1'

/** Uses every part of GFM that an option changes, or that has changed between its versions. */
const sample = `~a~ ~~b~~ www.a.bc [ mailto:a@b.cd xmpp:a@b.cd/e /a@b.cd [^a] ![^a]

- [x] a

| a |
| :- |
| \`\\|\` |

[^a]: b
`

/** Tells whether extensions are none at all, or exactly remark-gfm's with its default options. */
export function recognize(options: Options): Syntax {
  const extensions = options.extensions ?? []
  const mdastExtensions = (options.mdastExtensions ?? []).flat()
  if (extensions.length === 0 && mdastExtensions.length === 0) return 'commonmark'
  const hooks = extensions.flatMap((extension) => Object.entries(extension).map(describeHook))
  const handlers = mdastExtensions.map((extension) => {
    const exits = Object.keys(extension.exit ?? {})
    return `${exits[0]} ${exits.length + Object.keys(extension.enter ?? {}).length} ${Object.keys(extension).length}`
  })
  if (hooks.sort().join() !== gfmHooks || handlers.join() !== gfmHandlers) return 'other'
  // Options such as `singleTilde` live in closures, so they show only in what is parsed.
  const same = JSON.stringify(withMicromark(sample, options)) === JSON.stringify(fromMarkdown(sample, { gfm: true }))
  return same ? 'gfm' : 'other'
}

function describeHook([hook, constructs]: [string, object | undefined]): string {
  const names = Object.values(constructs ?? {})
    .flat()
    .map((construct: { name?: string } | number) => (typeof construct === 'object' ? construct.name : construct))
  return `${hook}: ${[...new Set(names)].sort().join(' ')}`
}
