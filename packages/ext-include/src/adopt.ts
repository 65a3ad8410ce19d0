import { type MarkdownNode, textOf } from '@markweft/core'
import Slugger from 'github-slugger'
import type { Definition, Heading, Link, Root } from 'mdast'
import { rebase } from './paths'

/** How one included file differs from the document that takes it in. */
export interface Origin {
  file: string
  /** What to put before its relative addresses. */
  way: string
  /** Which include of the document it is. */
  number: number
  shift: number
}

type Parent = { children: MarkdownNode[] }

const addressAttribute = /(\s(?:src|href|poster|srcset)\s{0,9}=\s{0,9})(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi
const depths = [1, 2, 3, 4, 5, 6] as const

function* descendants(parent: Parent): Generator<MarkdownNode> {
  for (const node of parent.children) {
    yield node
    if ('children' in node) yield* descendants(node)
  }
}

/** Changes a file's tree in place so that it means the same within another document, and collides with nothing there. */
export function adopt(tree: Root, { file, way, number, shift }: Origin, charge: (size: number) => void): void {
  const definitions = new Map<string, Definition>()
  const headings = new Map<string, Heading>()
  const slugger = new Slugger()
  for (const node of descendants(tree)) {
    if (node.type === 'definition' && !definitions.has(node.identifier)) definitions.set(node.identifier, node)
    else if (node.type === 'heading') headings.set(slugger.slug(textOf(node)), node)
  }

  /** A file's labels are its own, so its references become plain links. */
  function resolved(node: MarkdownNode): MarkdownNode {
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return node
    const { url = '', title } = definitions.get(node.identifier) ?? {}
    charge(url.length + (title?.length ?? 0))
    const shared = { url, title, position: node.position }
    return node.type === 'linkReference'
      ? { type: 'link', children: node.children, ...shared }
      : { type: 'image', alt: node.alt, ...shared }
  }

  function tie(link: Link): void {
    const heading = link.url.startsWith('#') ? headings.get(link.url.slice(1)) : undefined
    if (!heading) return
    const includeAnchor = `${number}${link.url}`
    heading.data = { ...heading.data, includeAnchor }
    link.data = { ...link.data, includeAnchor }
  }

  function visit(parent: Parent): void {
    parent.children = parent.children.filter(({ type }) => !/^(?:definition|yaml|toml)$/.test(type)).map(resolved)
    for (const node of parent.children) {
      // Every node says where it is from, since later transforms take parents apart.
      node.data = { ...node.data, file }
      if (node.type === 'link') tie(node)
      if (node.type === 'link' || node.type === 'image') node.url = rebase(node.url, way)
      else if (node.type === 'html') node.value = rebaseMarkup(node.value, way)
      else if (node.type === 'heading') node.depth = depths[Math.min(Math.max(node.depth + shift, 1), 6) - 1] ?? 6
      // Written identifiers are folded to lower case, so none can equal this one.
      else if (node.type === 'footnoteReference' || node.type === 'footnoteDefinition') node.identifier += `-I${number}`
      if ('children' in node) visit(node)
    }
  }
  visit(tree)
}

function rebaseMarkup(markup: string, way: string): string {
  if (way === '') return markup
  return markup.replace(addressAttribute, (_, name: string, double?: string, single?: string, bare?: string) => {
    const value = double ?? single ?? bare ?? ''
    const quote = single === undefined ? '"' : "'"
    const list = /srcset/i.test(name) && !value.includes('data:')
    return (
      name +
      quote +
      (list ? value.replace(/(?<=^|,\s{0,9})[^\s,]+/g, (url) => rebase(url, way)) : rebase(value, way)) +
      quote
    )
  })
}
