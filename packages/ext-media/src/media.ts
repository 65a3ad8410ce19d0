import { defineExtension, type Extension, inlineProcessor } from '@markweft/core'
import * as z from 'zod/mini'
import { mapAddresses, withBase } from './addresses'
import { type MediaLoader, typeOf } from './source'
import { playerOf, webMedia } from './web'

/** Options of `media`. */
export interface MediaOptions {
  /** A folder or URL to put before the relative addresses of media. Loaders get the address with it. */
  base?: string | undefined
  /** Without one, here or under the `Media` key, addresses go to the page as they are. */
  loader?: MediaLoader | undefined
  /** The address of an image to show where a load has failed. Default: none, so the alt text shows. */
  fallback?: string | undefined
}

/** Where nothing can be played, a player is a link. */
const playerAsLink = inlineProcessor({
  type: 'image',
  accepts: ({ url }) => playerOf(typeOf(url)) !== undefined && !/^data:/i.test(url),
  render: ({ url, title, alt }) => ({ type: 'link', url, title, children: [{ type: 'text', value: alt || url }] }),
})

/** Plays `![](clip.mp4)` as video or audio, and gives images a base path, loaders and a fallback. */
export const media: (options?: MediaOptions) => Extension = defineExtension({
  name: 'media',
  options: z.strictObject({
    base: z.optional(z.string()),
    loader: z.optional(z.custom<MediaLoader>((value) => typeof value === 'function', 'expected a function')),
    fallback: z.optional(z.string()),
  }),
  setup: ({ base, loader, fallback }) => ({
    views: [
      base
        ? inlineProcessor({
            type: 'image',
            render: (node, _, next) => next(mapAddresses(node, (url) => withBase(url, base))),
          })
        : [],
      webMedia(loader, fallback),
      playerAsLink,
    ],
  }),
})
