import { type BlockTransform, type CallContext, LimitError, type MarkdownNode } from '@markweft/core'
import type { Root, Table } from 'mdast'
import { needsSpread, toBlocks, toPhrasing } from './convert'
import type { HtmlTable } from './nodes'
import { trimLines } from './phrasing'
import { type Content, holdsBlockTag, maxDepth, type Policy, TreeBuilder } from './tree-builder'

type Parent = Extract<MarkdownNode | Root, { children: unknown }>

const flowParents = new Set(['root', 'blockquote', 'listItem', 'footnoteDefinition', 'htmlCell'])
const phrasingParents = new Set(['paragraph', 'heading', 'tableCell'])
const lineRoles = /^(?:title|summary|caption|term)$/
/** What a tag counts as towards the `nodes` limit: itself and the text after it, each first read and then converted. */
const nodesPerTag = 4
/** Characters of HTML that are read to find an element's end. No limit applies there, so more would risk the memory. */
const longestMeasured = 1_000_000

/** Replaces every `html` node. An open element keeps the blocks up to its end tag in one run. */
export function htmlTransform(policy: Policy): BlockTransform {
  return {
    blocks: (tree, context) => new Walk(policy, context).visit(tree, 0, false),
    extent(peek) {
      const first = peek(0)
      if (!first || !opensBlocks(first, policy)) return 1
      const builder = new TreeBuilder(policy, 0)
      let count = 0
      let length = 0
      for (let node = peek(0); node; node = peek(count)) {
        if (node.type === 'html') length += node.value.length
        if (length > longestMeasured) return Infinity
        builder.block(node)
        count++
        // Measuring from each of very many open tags in turn would be quadratic.
        if (builder.tooDeep) return Infinity
        if (!builder.isOpen) return count
      }
      return Infinity
    },
  }
}

function opensBlocks(node: MarkdownNode, policy: Policy): boolean {
  return node.type === 'html' || (node.type === 'paragraph' && holdsBlockTag(node, policy))
}

class Walk {
  #tags = 0

  constructor(
    readonly policy: Policy,
    readonly context: CallContext,
  ) {}

  visit(parent: Parent, depth: number, withinPhrasing: boolean): undefined {
    const children: MarkdownNode[] = parent.children
    const phrasing = withinPhrasing || holdsPhrasing(parent)
    let found = false
    for (let index = 0; index < children.length && !found; index++) {
      const child = children[index]
      if (child?.type === 'table') children[index] = this.#widen(child)
      else if (child) found = opensBlocks(child, this.policy)
    }
    if (!found) {
      for (const child of children) if ('children' in child) this.visit(child, depth, phrasing)
    } else if (phrasing) {
      const nodes = toPhrasing(this.#build(children, depth, true))
      // A heading's spaces count in its id, as they do on GitHub.
      Object.assign(parent, {
        children: parent.type === 'paragraph' || parent.type === 'tableCell' ? trimLines(nodes) : nodes,
      })
    } else {
      const blocks = this.#blocks(children, depth)
      Object.assign(parent, { children: blocks }, parent.type === 'listItem' && needsSpread(blocks) && { spread: true })
    }
  }

  /** Blocks from another file pair their tags among themselves, and their nodes go on naming it. */
  #blocks(nodes: MarkdownNode[], depth: number): MarkdownNode[] {
    const own: MarkdownNode[] = []
    for (let index = 0; index < nodes.length; ) {
      const file = nodes[index]?.data?.file
      const from = index
      while (index < nodes.length && nodes[index]?.data?.file === file) index++
      const run = nodes.slice(from, index)
      const made = file === undefined ? run : toBlocks(this.#build(run, depth, false))
      for (const node of made)
        own.push(file === undefined ? node : Object.assign(node, { data: { ...node.data, file } }))
    }
    return toBlocks(this.#build(own, depth, false))
  }

  #build(nodes: readonly MarkdownNode[], depth: number, phrasing: boolean): Content[] {
    const builder = new TreeBuilder(this.policy, depth)
    for (const node of nodes) {
      if (opensBlocks(node, this.policy)) this.#count(node)
      if (phrasing) builder.phrasing(node)
      else builder.block(node.type === 'table' ? this.#widen(node) : node)
    }
    if (builder.tooDeep) {
      const message = `HTML is nested more than ${maxDepth} deep here. The tags below that are not read.`
      this.context.report({ code: 'html-too-deep', message, node: builder.tooDeep })
    }
    const content = builder.finish()
    this.#descend(content)
    return content
  }

  #count(node: MarkdownNode): void {
    if (node.type === 'paragraph') for (const child of node.children) this.#count(child)
    if (node.type !== 'html') return
    const { value, position } = node
    const { nodes } = this.context.limits
    for (let index = value.indexOf('<'); index !== -1; index = value.indexOf('<', index + 1)) this.#tags++
    if (this.#tags * nodesPerTag > nodes) throw new LimitError('nodes', nodes, position?.start)
  }

  #descend(content: readonly Content[]): void {
    for (const item of content) {
      if (item.type === 'element') this.#descend(item.children)
      else if (item.type !== 'characters' && 'children' in item.node) {
        this.visit(item.node, item.depth, item.type === 'phrasing')
      }
    }
  }

  /** A GFM table with a list or `details` in a cell becomes one whose cells can hold blocks. */
  #widen(table: Table): Table | HtmlTable {
    const { align, children: rows, ...rest } = table
    if (!rows.some((row) => row.children.some((cell) => holdsBlockTag(cell, this.policy)))) return table
    const children = rows.map((row, index) => ({
      ...row,
      type: 'htmlRow' as const,
      children: row.children.slice(0, align?.length).map((cell, column) => ({
        ...cell,
        type: 'htmlCell' as const,
        header: index === 0,
        ...(align?.[column] && { data: { attributes: { align: align[column] } } }),
        children: cell.children.length > 0 ? [{ ...cell, type: 'paragraph' as const }] : [],
      })),
    }))
    return { ...rest, type: 'htmlTable', children }
  }
}

function holdsPhrasing(parent: Parent): boolean {
  if (phrasingParents.has(parent.type)) return true
  if (flowParents.has(parent.type)) return false
  const children: MarkdownNode[] = parent.children
  if (parent.type === 'blockContainer' && lineRoles.test(parent.role ?? '')) {
    return !children.some((child) => child.type === 'paragraph' || child.type === 'heading')
  }
  return children.some((child) => child.type === 'text')
}
