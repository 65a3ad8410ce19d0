import type { UrlUse } from './web'

const linkSchemes = /^(?:https?|mailto|tel|ircs?|xmpp)$/i
const mediaSchemes = /^(?:https?|blob)$/i
// A browser runs no script in an SVG that it loads as an image, and media addresses are only used so.
const mediaData = /^data:(?:image\/(?:png|jpeg|gif|webp|avif|bmp|svg\+xml)|(?:audio|video)\/[\w.+-]+)[;,]/i

/** The default URL policy: relative addresses, the web, mail, phone and chat; for media, also blobs and media data. */
export function isSafeUrl(url: string, use: UrlUse): boolean {
  const colon = url.indexOf(':')
  if (colon === -1) return true
  const scheme = url.slice(0, colon)
  if (/[/?#]/.test(scheme)) return true
  return use === 'link' ? linkSchemes.test(scheme) : mediaSchemes.test(scheme) || mediaData.test(url)
}
