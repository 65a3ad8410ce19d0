import type { RootContent } from 'mdast'
import { type Options, fromMarkdown as withMicromark } from 'mdast-util-from-markdown'

/** The presets of remark-frontmatter: the fence of each type of node. */
export const presets: ReadonlyMap<string, string> = new Map([
  ['yaml', '---'],
  ['toml', '+++'],
])

const fenced = /^\uFEFF?(---|\+\+\+)[ \t]*(?=[\r\n])[\s\S]*?[\r\n]\1[ \t]*(?=[\r\n]|$)/

export function opensFrontMatter(source: string, fences: readonly string[]): boolean {
  return fences.some((fence) => source.startsWith(fence, source.startsWith('\uFEFF') ? 1 : 0))
}

/** Has micromark read the front matter alone, so that the node is the plugin's own. */
export function readFrontMatter(source: string, options: Options): RootContent | undefined {
  const head = fenced.exec(source)?.[0]
  const [node, ...rest] = head === undefined ? [] : withMicromark(head, options).children
  return node && rest.length === 0 && presets.has(node.type) ? node : undefined
}
