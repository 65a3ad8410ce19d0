import { childrenOf, type MarkdownNode, textOf } from '../tree/nodes'

/**
 * GitHub's id for a heading's text. It gives what github-slugger does, whose table of characters would add 4 kB
 * to a bundle, and also keeps the letters that Unicode has gained since that table was made.
 */
export function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-')
}

/** The text that a node's id is made from. */
export function idTextOf(node: MarkdownNode): string {
  return node.data?.idText ?? childrenOf(node)?.map(idTextOf).join('') ?? textOf(node)
}
