import { type DefaultTreeAdapterTypes, defaultTreeAdapter, html, parseFragment } from 'parse5'

type Parsed = DefaultTreeAdapterTypes.ChildNode
type Attribute = { name: string; value: string; prefix?: string | undefined }

// Both readers write one form, in which equal trees are equal strings.
const literal = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')

function element(tag: string, attributes: readonly Attribute[], content: string): string {
  const list = attributes.map(({ prefix, name, value }) => {
    // DOM libraries tidy a list of classes.
    const tidy = name === 'class' ? [...new Set(value.trim().split(/\s+/))].join(' ') : value
    return ` ${prefix ? `${prefix}:` : ''}${name.toLowerCase()}='${literal(tidy).replaceAll("'", '&#39;')}'`
  })
  return `<${tag.toLowerCase()}${list.sort().join('')}>${content}</${tag.toLowerCase()}>`
}

/** The nodes that a browser would make of some HTML. */
function parse(markup: string): Parsed[] {
  return parseFragment(defaultTreeAdapter.createElement('div', html.NS.HTML, []), markup, {}).childNodes
}

/** The tree that some HTML stands for, as a string to compare. */
export function treeOfHtml(markup: string): string {
  const write = (node: Parsed): string => {
    if ('tagName' in node) return element(node.tagName, node.attrs, node.childNodes.map(write).join(''))
    return 'value' in node ? literal(node.value) : ''
  }
  return parse(markup).map(write).join('')
}

/** A DOM tree, as a string to compare. */
export function treeOfDom(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return literal(node.nodeValue ?? '')
  const content = [...node.childNodes].map(treeOfDom).join('')
  return isElement(node)
    ? element(
        node.localName,
        [...node.attributes].map(({ name, value }) => ({ name, value })),
        content,
      )
    : content
}

function isElement(node: Node): node is Element {
  return node.nodeType === node.ELEMENT_NODE
}

/** The ids and the text of some HTML. */
export function surveyHtml(markup: string): { ids: string[]; text: string } {
  const found = { ids: [] as string[], text: '' }
  const visit = (node: Parsed) => {
    if ('value' in node) found.text += node.value
    if (!('tagName' in node)) return
    for (const { name, value } of node.attrs) if (name === 'id') found.ids.push(value)
    node.childNodes.forEach(visit)
  }
  parse(markup).forEach(visit)
  return found
}
