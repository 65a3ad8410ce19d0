const namespaces = new Map([
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['xml', 'http://www.w3.org/XML/1998/namespace'],
  ['xmlns', 'http://www.w3.org/2000/xmlns/'],
])

export const htmlNamespace = 'http://www.w3.org/1999/xhtml'

/** Sets an attribute to the effect that it has in parsed markup. */
export function setAttribute(element: Element & Partial<ElementCSSInlineStyle>, name: string, value: string): void {
  const namespace = element.namespaceURI !== htmlNamespace && namespaces.get(name.split(':', 1)[0] ?? '')
  // A Content Security Policy refuses the attribute, but not the CSSOM.
  if (name === 'style' && element.style) element.style.cssText = value
  else if (namespace) element.setAttributeNS(namespace, name, value)
  else element.setAttribute(name, value)
  // Only the parser reads this attribute.
  if (name === 'muted' && 'muted' in element) element.muted = true
}
