import { type CodeLine, checkOptions, type Extension, type Loader, type RenderContext, view } from '@markweft/core'
import type { Code } from 'mdast'
import { type Info, marksOf, readInfo } from './info'
import { type HighlightOptions, type Settings, schema } from './options'
import type { Language, Library } from './shiki'
import type { Tokenizer } from './tokenizer'

const owner = 'extension "highlight"'
/** Names that need no look-up, so that a document with only these loads nothing. */
const plain = /^(?:|text|txt|plain|plaintext|none|math)$/

/** Colours code blocks with Shiki, which `renderAsync` and live documents load when they first need it. */
export function highlight(options: HighlightOptions = {}): Extension {
  return create(checkOptions(owner, schema, options), new Map())
}

/** Loads some languages now, and gives an extension that colours them in a synchronous `render` too. */
export async function loadHighlight(languages: readonly string[], options: HighlightOptions = {}): Promise<Extension> {
  const settings = checkOptions(owner, schema, options)
  if (!Array.isArray(languages)) throw new TypeError("loadHighlight() takes a list of languages, such as ['ts'].")
  const { Library } = await import('./shiki')
  const library = new Library(settings)
  const ready = new Map<string, Language>()
  const load = async (written: string) => {
    const name = nameOf(written, settings)
    const language = await library.language(name)
    if (!language)
      throw new Error(`Shiki has no language "${written}". See https://shiki.style/languages for the names.`)
    for (const known of library.namesOf(name)) ready.set(known, language)
  }
  await Promise.all([library.palette(), ...languages.map(load)])
  return create(settings, ready, library)
}

function nameOf(written: string, { aliases }: Settings): string {
  const alias = [written, written.toLowerCase()].find((name) => Object.hasOwn(aliases, name))
  return ((alias && aliases[alias]) ?? written).toLowerCase()
}

function create(settings: Settings, ready: ReadonlyMap<string, Language>, loaded?: Library): Extension {
  let library = loaded

  async function loadLater(name: string, signal: AbortSignal): Promise<Tokenizer | undefined> {
    // A synchronous render has let go of the load by the next tick, and then Shiki stays unread.
    await undefined
    if (signal.aborted) return undefined
    const { Library } = await import('./shiki')
    library ??= new Library(settings)
    return (await library.language(name))?.()
  }

  /** What an earlier render has loaded is never given at once, or `render` would depend on it. */
  const loader: Loader<Tokenizer | undefined> = (name, { signal }) => ready.get(name)?.() ?? loadLater(name, signal)

  function tokenizerFor(language: string, context: RenderContext): Tokenizer | undefined {
    const name = nameOf(language, settings)
    if (plain.test(name)) return undefined
    const handle = context.load(name, loader)
    if (handle.status === 'failed') {
      context.report({ code: 'asset-failed', message: `Could not highlight "${name}": ${handle.error.message}` })
    }
    return handle.status === 'ready' ? handle.value : undefined
  }

  const code = view({
    type: 'code',
    render(node, context, next) {
      const info = readInfo(node)
      const lines = node.data?.lines ?? linesOf(node, info, tokenizerFor(info.language, context))
      const title = info.title || node.data?.title
      const lang = info.language || null
      if (lines === node.data?.lines && title === node.data?.title && lang === (node.lang ?? null)) return undefined
      return next({ ...node, lang, data: { ...node.data, ...(lines && { lines }), ...(title && { title }) } })
    },
  })
  return Object.freeze({ name: 'highlight', views: [code] })
}

function linesOf({ value }: Code, info: Info, tokenizer: Tokenizer | undefined): CodeLine[] | undefined {
  if (value === '' || (!tokenizer && info.marked.length === 0)) return undefined
  const texts = value.split(/\r\n?|\n/)
  const colored = tokenizer?.tokenize(texts) ?? []
  const marks = marksOf(info, texts.length)
  return texts.map((text, index) => ({ tokens: colored[index] ?? [{ text }], ...(marks[index] && { marked: true }) }))
}
