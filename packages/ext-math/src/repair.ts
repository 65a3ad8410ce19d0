import type { MarkdownNode } from '@markweft/core'

/** A formula that has not closed yet. A price, such as `$8 for`, and a variable, such as `$HOME`, show at once. */
const arrivingDollars =
  /(?<![A-Za-z\d$\\])(?:\$\$(?:[^$\n]{1,400}\$?)?|\$(?:`[^`\n]{0,400}`?|(?![\d\s]|[A-Za-z]{3}|\{)[^$\n`]{0,200}|\d[\d.]*(?:[a-z]? ?[\\^_=+][^$\n`]{0,200}))?)$/
/** Two plain words in a row are not TeX, so what came before was a variable such as `$i`. */
const prose = /^\$[^${\\]* [a-z]{2,} [a-z]{2,} /i
const arrivingBrackets = /(?<![A-Za-z\d\\])\\[([](?:\\[^)\]\n]|[^\\\n]){0,400}\\?$/

/** Holds back a formula within a line until it has closed, so that its TeX never flashes by. */
export function repairer(dollars: boolean, brackets: boolean) {
  const patterns = [...(dollars ? [arrivingDollars] : []), ...(brackets ? [arrivingBrackets] : [])]
  return (tail: string, block: MarkdownNode): string => {
    if (block.type === 'math') return repairBlock(tail, block.value)
    if (block.type !== 'paragraph' && block.type !== 'heading') return tail
    const settled = Math.min(settledEnd(block) - (block.position?.start.offset ?? 0), tail.length)
    const from = Math.max(settled, 0)
    for (const pattern of patterns) {
      const match = pattern.exec(tail.slice(Math.max(from - 1, 0)).replace(/^[$\\]/, (sign) => (from > 0 ? ' ' : sign)))
      const kept = match && tail.slice(0, tail.length - match[0].length)
      if (kept !== null && !prose.test(match?.[0] ?? '') && kept.split('`').length % 2 === 1) return kept
    }
    return tail
  }
}

/** Where the last formula or code span ends. */
function settledEnd(node: MarkdownNode): number {
  if (node.type === 'inlineMath' || node.type === 'inlineCode') return node.position?.end.offset ?? 0
  let end = 0
  if ('children' in node) for (const child of node.children) end = Math.max(end, settledEnd(child))
  return end
}

/** A displayed formula shows once it has closed: half of one is seldom valid TeX. */
function repairBlock(tail: string, value: string): string {
  const end = tail.trimEnd().replace(/[.,;]$/, '')
  return value !== '' && /(?:\$\$|\\\])$/.test(end) ? tail : ''
}
