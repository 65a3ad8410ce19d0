import type { ImageReference, LinkReference, Table } from 'mdast'
import type { Point } from 'unist'
import { LimitError } from '../limits'
import { gather } from '../lists'
import { childrenOf, type MarkdownNode } from '../tree/nodes'

/** What the indexes and limits need from a run of blocks, found in one walk. */
export interface Survey {
  /** Headings, definitions, footnotes and the types that extensions index, in order. */
  entries: MarkdownNode[]
  references: Array<LinkReference | ImageReference>
  tables: Table[]
  /** How many nodes there are, and where the first starts. */
  count: number
  start: Point | undefined
}

const ownTypes = new Set(['heading', 'definition', 'footnoteDefinition', 'footnoteReference'])
/** Parents that come with another, and so are no level of nesting to a writer. */
const flatTypes = new Set(['paragraph', 'heading', 'list', 'table', 'tableRow', 'tableCell'])

export function survey(nodes: readonly MarkdownNode[], nesting: number, indexed?: ReadonlySet<string>): Survey {
  const found: Survey = { entries: [], references: [], tables: [], count: 0, start: nodes[0]?.position?.start }
  const walk = (siblings: readonly MarkdownNode[], depth: number, top: MarkdownNode | undefined) => {
    found.count += siblings.length
    for (const node of siblings) {
      // Nodes come in many shapes, so each field is read once.
      const { type } = node
      if (indexed?.has(type) && !ownTypes.has(type)) found.entries.push(node)
      if (type === 'text' || type === 'inlineCode') continue
      if (ownTypes.has(type)) found.entries.push(node)
      else if (type === 'linkReference' || type === 'imageReference') found.references.push(node)
      else if (type === 'table') found.tables.push(node)
      const children = childrenOf(node)
      if (!children) continue
      const level = flatTypes.has(type) ? depth : depth + 1
      if (level > nesting) throw new LimitError('nesting', nesting, (node.position ?? top?.position)?.start)
      walk(children, level, top ?? node)
    }
  }
  walk(nodes, 0, undefined)
  return found
}

/** Two lists of surveys without the start that they share, as the pieces of a growing block do. */
export function unshared(before: readonly Survey[], after: readonly Survey[]): [Survey[], Survey[]] {
  let shared = 0
  while (shared < before.length && before[shared] === after[shared]) shared++
  return [before.slice(shared), after.slice(shared)]
}

export function surveysOf(parts: ReadonlyArray<{ surveys: readonly Survey[] }>): readonly Survey[] {
  return gather(parts, (part) => part.surveys)
}

export function countOf(surveys: readonly Survey[]): number {
  return surveys.reduce((sum, { count }) => sum + count, 0)
}
