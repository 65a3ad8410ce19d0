import type { ImageReference, LinkReference, Table } from 'mdast'
import type { Point } from 'unist'
import { LimitError } from '../limits'
import { childrenOf, type MarkdownNode } from '../tree/nodes'

/** What the indexes and limits need from a run of blocks, found in one walk. */
export interface Survey {
  /** Headings, definitions, footnotes and the types that extensions index, in order. */
  entries: MarkdownNode[]
  references: Array<LinkReference | ImageReference>
  tables: Table[]
}

/** Parents that come with another, and so are no level of nesting to a writer. */
const flatTypes = new Set(['paragraph', 'heading', 'list', 'table', 'tableRow', 'tableCell'])

export function survey(nodes: readonly MarkdownNode[], nesting: number, indexed?: ReadonlySet<string>): Survey {
  const found: Survey = { entries: [], references: [], tables: [] }
  const walk = (siblings: readonly MarkdownNode[], depth: number, near: Point | undefined) => {
    for (const node of siblings) {
      switch (node.type) {
        case 'text':
          if (indexed?.has('text')) found.entries.push(node)
          continue
        case 'heading':
        case 'definition':
        case 'footnoteDefinition':
        case 'footnoteReference':
          found.entries.push(node)
          break
        default:
          if (node.type === 'linkReference' || node.type === 'imageReference') found.references.push(node)
          else if (node.type === 'table') found.tables.push(node)
          if (indexed?.has(node.type)) found.entries.push(node)
      }
      const children = childrenOf(node)
      if (!children) continue
      const level = flatTypes.has(node.type) ? depth : depth + 1
      const point = node.position?.start ?? near
      if (level > nesting) throw new LimitError('nesting', nesting, point)
      walk(children, level, point)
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
  return parts.length === 1 && parts[0] ? parts[0].surveys : parts.flatMap((part) => part.surveys)
}
