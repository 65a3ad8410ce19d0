import { type Entry, type InlineContext, inlineProcessor, type Loader } from '@markweft/core'
import type {} from '@markweft/html'
import type { Image } from 'mdast'
import { mapAddresses } from './addresses'
import { type Located, locate, Media, type MediaLoader, typeOf } from './source'

export function playerOf(type: string | undefined): 'video' | 'audio' | undefined {
  return type?.startsWith('video/') ? 'video' : type?.startsWith('audio/') ? 'audio' : undefined
}

/** Renders images, video and audio for the web. Only here is anything loaded: other back-ends show no media. */
export function webMedia(own: MediaLoader | undefined, fallback: string | undefined): Entry {
  const locating =
    (objectUrls: boolean): Loader<Located | undefined> =>
    (address, context) => {
      const source = (context.get(Media) ?? own)?.(address, context)
      return typeof source === 'object' && 'then' in source
        ? source.then((loaded) => locate(loaded, context, objectUrls))
        : locate(source, context, objectUrls)
    }
  const [forString, forPage] = [locating(false), locating(true)]

  return inlineProcessor({
    type: 'image',
    backend: 'web',
    render(node, context, next) {
      const loads = (own ?? context.get(Media)) !== undefined
      // Only the DOM back-end has a document, and an output that can keep an object URL alive.
      const load = (url: string) =>
        loads && !/^data:/i.test(url) ? context.load(url, 'document' in context.tools ? forPage : forString) : undefined
      const handle = load(node.url)
      if (handle?.status === 'failed') {
        context.report({
          code: 'asset-failed',
          message: `Could not load "${node.url.slice(0, 200)}": ${handle.error.message}`,
        })
        if (fallback) return next({ ...node, url: fallback })
      }
      if (handle && handle.status !== 'ready') return standIn(node, handle.status, context)
      const url = handle?.value?.url ?? node.url
      const player = playerOf(handle?.value?.type ?? typeOf(node.url))
      if (player) return play(player, { ...node, url }, context)
      const located = (address: string) => {
        const other = load(address)
        return (other?.status === 'ready' && other.value?.url) || address
      }
      next(loads ? mapAddresses(node, located) : node)
    },
  })
}

function standIn({ alt }: Image, status: 'pending' | 'failed', { inline, tools }: InlineContext<'web'>): void {
  inline.emit(
    tools.element('span', { class: `markweft-media-${status}`, 'aria-busy': status === 'pending' && 'true' }, alt),
  )
}

function play(tag: 'video' | 'audio', node: Image, { inline, tools }: InlineContext<'web'>): void {
  const own = {
    src: node.url,
    controls: true,
    preload: 'metadata',
    title: node.title || undefined,
    'aria-label': node.alt || undefined,
  }
  inline.emit(tools.element(tag, tools.attributes(node, own), node.alt))
}
