import type { PhrasingContent } from 'mdast'
import { lineAt, pointOn } from '../content'
import { trimEnd } from '../syntax/characters'
import type { Scanner } from './scanner'

/** Lets an inline rule take the text from its trigger on. */
export function readByRule(scanner: Scanner, index: number): number {
  const { text } = scanner
  const { base } = scanner.content
  const line = lineAt(scanner.line, index + base)
  scanner.line = line
  if (scanner.lineEnd <= index) {
    const end = line.index + line.spare + line.end - line.from - base
    scanner.lineEnd = trimEnd(text, index, Math.min(end, text.length))
  }
  const first = index === scanner.lineStart
  const match = scanner.request.rules?.inline(text, index, scanner.lineEnd, first, () => pointOn(line, index + base))
  if (!match) return 0
  if ('children' in match.node || match.node.type === 'text') scanner.foreign = true
  // A rule's node is mdast, whichever content map it was declared in.
  return scanner.addNode(index, index + match.length, match.node as PhrasingContent)
}
