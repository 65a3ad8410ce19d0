const schemes = /^(?:https?|mailto|tel|ircs?|xmpp):/i
/** Terminals ignore a longer address, and each wrapped piece of the label would repeat it. */
const longest = 2000

/** The address that a terminal may open for a link, in printable ASCII, or nothing if there is none. */
export function linkTarget(url: string, baseUrl: string | undefined): string | undefined {
  const relative = !/^[^/?#]*:/.test(url)
  if (relative ? !baseUrl || !URL.canParse(url, baseUrl) : !schemes.test(url)) return undefined
  const resolved = relative ? new URL(url, baseUrl) : undefined
  // Under a `file:` base, `//host/share` would make a click sign in to a stranger's file server.
  if (
    resolved?.protocol === 'file:' &&
    (resolved.host !== new URL('.', baseUrl).host || resolved.pathname[1] === '/')
  ) {
    return undefined
  }
  const target = (resolved?.href ?? url).replace(/[^!-~]+/gu, (text) => encodeURI(text.replace(/\p{Cs}/gu, '\ufffd')))
  return target.length > longest ? undefined : target
}
