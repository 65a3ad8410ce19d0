import { checkOptions } from '@markweft/core'
import * as z from 'zod/mini'
import { isMediaType, type MediaContent, type MediaLoader } from './source'

/** Options of `fetchLoader`. */
export interface FetchLoaderOptions {
  /** Decides on each address, also after a redirect. It has no default: a document could name any host that you can reach. */
  allow: (url: URL) => boolean
  /** The size that one response may have. Default 10,000,000. */
  maxBytes?: number | undefined
  /** Milliseconds for one address. Default 10,000. */
  timeout?: number | undefined
}

const schema = z.strictObject({
  allow: z.custom((value) => typeof value === 'function', 'expected a function'),
  maxBytes: z.optional(z.number().check(z.positive())),
  timeout: z.optional(z.int().check(z.positive(), z.lte(2 ** 31 - 1))),
})
const maxRedirects = 5

/** A loader that fetches `http` and `https` addresses, without credentials. An address that is not allowed fails. */
export function fetchLoader(options: FetchLoaderOptions): MediaLoader {
  checkOptions('fetchLoader', schema, options)
  const { allow, maxBytes = 10_000_000, timeout = 10_000 } = options

  async function download(address: string, signal: AbortSignal): Promise<MediaContent> {
    let url = new URL(address)
    for (let hops = 0; hops <= maxRedirects; hops++) {
      if (!/^https?:$/.test(url.protocol) || !allow(url)) throw new Error(`${url.origin} is not allowed`)
      const response = await fetch(url, { signal, redirect: 'manual', credentials: 'omit' })
      const location = response.status >= 300 && response.status < 400 && response.headers.get('location')
      if (!location) return read(response, maxBytes)
      url = new URL(location, url)
    }
    throw new Error('it redirects too often')
  }

  return (address, context) => {
    if (!/^https?:\/\//i.test(address)) return undefined
    const controller = new AbortController()
    const timer = setTimeout(() => controller.abort(new Error(`timed out after ${timeout} ms`)), timeout)
    context.onRelease(() => controller.abort())
    return download(address, controller.signal).finally(() => {
      clearTimeout(timer)
      // This closes the responses that were left unread.
      controller.abort()
    })
  }
}

async function read(response: Response, maxBytes: number): Promise<MediaContent> {
  if (response.type === 'opaqueredirect') throw new Error('it redirects, and a browser does not tell where to')
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  const type = response.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() ?? ''
  if (!isMediaType(type)) throw new Error(`${type || 'the answer'} is not an image, a video or audio`)
  const parts: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  const reader = response.body?.getReader()
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length
    if (size > maxBytes) throw new Error(`it has more than ${maxBytes} bytes; raise \`maxBytes\` to allow it`)
    parts.push(part.value)
  }
  return { bytes: new Uint8Array(await new Blob(parts).arrayBuffer()), type }
}
