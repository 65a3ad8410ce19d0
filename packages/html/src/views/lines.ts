import type { WebContent } from '../web'

/** Blocks as the content of an element, each on its own line. */
export function lines(blocks: readonly WebContent[]): WebContent[] {
  const content: WebContent[] = ['\n']
  for (const block of blocks) content.push(block, '\n')
  return content
}
