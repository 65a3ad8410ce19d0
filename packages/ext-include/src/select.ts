import { textOf } from '@markweft/core'
import { slug } from 'github-slugger'
import type { Heading, RootContent } from 'mdast'

/** Front matter starts with a key. Two rules with prose between them do not. */
const frontMatter =
  /^(?:---[ \t]*\n[\w"'-][^\n:]*:(?:[ \t][^\n]*)?\n(?:[^\n]*\n){0,2000}?(?:---|\.\.\.)|\+\+\+\n(?:[^\n]*\n){0,2000}?\+\+\+)[ \t]*(?=\n|$)/

/** The text with its front matter blanked, so that lines keep their numbers. */
export function withoutFrontMatter(text: string): string {
  return text.replace(frontMatter, (matter) => matter.replace(/[^\n]/g, ''))
}

export function selectLines(text: string, [first, last]: [number, number]): string {
  const lines = text.replace(/\n$/, '').split('\n')
  if (first < 1 || first > last) throw new Error(`lines ${first} to ${last} are no range; lines count from 1`)
  if (first > lines.length) throw new Error(`it has only ${lines.length} lines`)
  return lines.slice(first - 1, last).join('\n')
}

/** The heading with this text or id, and all up to the next that is no deeper. The file's notes come along. */
export function selectSection(nodes: readonly RootContent[], name: string): RootContent[] {
  const named = (node: RootContent): node is Heading => {
    if (node.type !== 'heading') return false
    // An attribute block may still be part of the text.
    const [, text = '', id] = /^(.*?)\s*(?:\{#([^\s}]+)[^}]*\})?$/s.exec(textOf(node).slice(0, 1000)) ?? []
    return id === name || slug(text) === slug(name.trim())
  }
  const heading = nodes.find(named)
  if (!heading) throw new Error(`it has no heading "${name}"`)
  const start = nodes.indexOf(heading)
  const next = nodes.findIndex((node, index) => index > start && node.type === 'heading' && node.depth <= heading.depth)
  return nodes.filter(
    (node, index) => node.type === 'footnoteDefinition' || (index >= start && (next === -1 || index < next)),
  )
}
