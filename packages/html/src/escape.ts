const special = /["&<>]/

/** Makes text safe as an element's content and as an attribute's value. */
export function escapeHtml(text: string): string {
  let index = text.search(special)
  if (index === -1) return text
  let result = ''
  let from = 0
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > 62) continue
    const entity = code === 34 ? '&quot;' : code === 38 ? '&amp;' : code === 60 ? '&lt;' : code === 62 ? '&gt;' : ''
    if (entity === '') continue
    result += text.slice(from, index) + entity
    from = index + 1
  }
  return result + text.slice(from)
}
