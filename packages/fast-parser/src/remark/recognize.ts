import { type Extension, type Options, fromMarkdown as withMicromark } from 'mdast-util-from-markdown'
import { parseDocument } from '../document'
import { presets, readFrontMatter } from './front-matter'

/** Syntax that the fast parser can stand in for. */
export interface Syntax {
  gfm: boolean
  /** The fences of the kinds of front matter. */
  fences: string[]
}

/** The hooks of GFM's micromark extension, each with the names of its constructs. */
const gfmHooks = [
  'attentionMarkers: 126',
  'document: gfmFootnoteDefinition',
  'flow: table',
  'insideSpan: strikethrough',
  'text: emailAutolink gfmFootnoteCall gfmPotentialFootnoteCall protocolAutolink strikethrough tasklistCheck wwwAutolink',
]

/** For each of GFM's mdast extensions: the first token that it exits, and its numbers of handlers and of hooks. */
const gfmHandlers = [
  'literalAutolink 8 3',
  'gfmFootnoteCallString 8 2',
  'strikethrough 2 3',
  'codeText 9 2',
  'taskListCheckValueChecked 3 1',
]

/** Uses every part of the known syntax that an option changes, or that has changed between versions. */
const sample = [
  '~a~ ~~b~~ www.a.bc [ mailto:a@b.cd xmpp:a@b.cd/e /a@b.cd [^a] ![^a]',
  '- [x] a',
  '| a |\n| :- |\n| `\\|` |',
  '[^a]: b',
  '---\na\n---',
  '+++\na\n+++',
].join('\n\n')

/** Tells whether a processor's extensions are exactly those of remark-gfm and remark-frontmatter, or fewer. */
export function recognize(options: Options): Syntax | 'other' {
  const extensions = options.extensions ?? []
  const mdastExtensions = (options.mdastExtensions ?? []).flat()
  if (extensions.length === 0 && mdastExtensions.length === 0) return { gfm: false, fences: [] }

  const matter = mdastExtensions.find(handlesFrontMatter)
  const fences = Object.keys(matter?.enter ?? {}).flatMap((type) => presets.get(type) ?? [])
  const fenceSyntax = matter && extensions.find((one) => hasOnlyFences(one, fences))
  const hooks = extensions.flatMap((one) => (one === fenceSyntax ? [] : Object.entries(one).map(describeHook)))
  const handlers = mdastExtensions.filter((one) => one !== matter).map(describeHandlers)
  const gfm = hooks.length > 0
  if (hooks.sort().join() !== (gfm ? gfmHooks.join() : '')) return 'other'
  if (handlers.join() !== (gfm ? gfmHandlers.join() : '')) return 'other'

  // Options such as `singleTilde` and `anywhere` live in closures, so they show only in what is parsed.
  const alike = JSON.stringify(withMicromark(sample, options)) === JSON.stringify(parseDocument(sample, gfm))
  return alike && fences.every((fence) => readFrontMatter(`${fence}\na\n${fence}`, options)) ? { gfm, fences } : 'other'
}

function handlesFrontMatter({ enter, exit, ...rest }: Extension): boolean {
  const types = Object.keys(enter ?? {})
  const exits = types.flatMap((type) => [type, `${type}Value`])
  const known = types.length > 0 && types.every((type) => presets.has(type))
  return known && Object.keys(exit ?? {}).join() === exits.join() && Object.keys(rest).length === 0
}

/** Whether an extension has nothing but one block construct for each fence. */
function hasOnlyFences({ flow = {}, ...rest }: NonNullable<Options['extensions']>[number], fences: string[]): boolean {
  const codes = Object.entries(flow).flatMap(([code, constructs]) => [constructs].flat().map(() => Number(code)))
  const expected = fences.map((fence) => fence.charCodeAt(0))
  return codes.sort().join() === expected.sort().join() && Object.keys(rest).length === 0
}

function describeHook([hook, constructs]: [string, object | undefined]): string {
  const names = Object.values(constructs ?? {})
    .flat()
    .map((construct: { name?: string } | number) => (typeof construct === 'object' ? construct.name : construct))
  return `${hook}: ${[...new Set(names)].sort().join(' ')}`
}

function describeHandlers(extension: Extension): string {
  const exits = Object.keys(extension.exit ?? {})
  return `${exits[0]} ${exits.length + Object.keys(extension.enter ?? {}).length} ${Object.keys(extension).length}`
}
