import type { Image } from 'mdast'

/** The image with each of its addresses changed: its own, and those of a `picture` around it. */
export function mapAddresses(node: Image, change: (url: string) => string): Image {
  const changed = { ...node, url: change(node.url) }
  // The field is that of @markweft/ext-safe-html, which need not be installed.
  const { sources } = (node.data ?? {}) as { sources?: Array<{ srcset: string }> }
  if (!sources) return changed
  const mapped = sources.map((source) => ({
    ...source,
    srcset: source.srcset.includes('data:') ? source.srcset : source.srcset.replace(/(?<=^|,\s{0,9})[^\s,]+/g, change),
  }))
  return { ...changed, data: Object.assign({}, node.data, { sources: mapped }) }
}

/** Puts a folder or a URL before a relative address. */
export function withBase(url: string, base: string): string {
  if (/^(?:[a-z][a-z\d+.-]*:|[/#]|$)/i.test(url)) return url
  const folder = base.endsWith('/') ? base : `${base}/`
  return URL.canParse(url, folder) ? new URL(url, folder).href : folder + url.replace(/^\.\//, '')
}
