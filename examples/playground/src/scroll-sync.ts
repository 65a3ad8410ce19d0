import type { Viewer } from '@markweft/dom'

interface Pane {
  readonly element: HTMLElement
  /** How far down its content a block starts, given the block's source line and its index. */
  top(line: number, index: number): number | undefined
}

/**
 * Keeps the editor and the viewers at the same block, and `output`, which has no blocks, in proportion. `ruler` is a
 * hidden twin of the editor, to measure lines in.
 */
export function syncScrolling(
  editor: HTMLTextAreaElement,
  ruler: HTMLElement,
  viewers: readonly [Viewer, ...Viewer[]],
  output: HTMLElement,
): void {
  const [first] = viewers
  const panes: Pane[] = [
    { element: editor, top: (line) => topOf(ruler.children[line - 1]) },
    ...viewers.map(({ element }) => ({ element, top: (_: number, index: number) => topOf(element.children[index]) })),
    { element: output, top: () => undefined },
  ]
  const echoes = new Map<Pane, number>()
  let measured: string | undefined

  function follow(leader: Pane): void {
    if (measured !== editor.value) {
      measured = editor.value
      ruler.replaceChildren()
      for (const line of measured.split('\n')) ruler.appendChild(document.createElement('div')).append(line || ' ')
    }
    const lines = [...first.element.children].map((block) => first.sourceOf(block)?.position?.start.line)
    for (const pane of panes) {
      if (pane === leader || pane.element.clientHeight === 0) continue
      pane.element.scrollTop = matchingScroll(leader, pane, lines)
      echoes.set(pane, pane.element.scrollTop)
    }
  }

  for (const pane of panes) {
    pane.element.addEventListener('scroll', () => {
      const echo = echoes.get(pane) === pane.element.scrollTop
      echoes.delete(pane)
      if (!echo) follow(pane)
    })
  }
}

function topOf(element: Element | undefined): number | undefined {
  return element instanceof HTMLElement ? element.offsetTop : undefined
}

/** The point that is kept level slides from the top of a pane to its bottom, so that both ends can be reached. */
function matchingScroll(from: Pane, to: Pane, lines: readonly (number | undefined)[]): number {
  const range = ({ element }: Pane) => Math.max(1, element.scrollHeight - element.clientHeight)
  const point = (from.element.scrollTop / range(from)) * from.element.scrollHeight
  let before = { here: 0, there: 0 }
  let after = { here: from.element.scrollHeight, there: to.element.scrollHeight }
  for (const [index, line] of lines.entries()) {
    const [here, there] = line === undefined ? [] : [from.top(line, index), to.top(line, index)]
    // Footnotes are shown out of their order in the source.
    if (here === undefined || there === undefined || here < before.here || there < before.there) continue
    if (here > point) {
      after = { here, there }
      break
    }
    before = { here, there }
  }
  const share = (point - before.here) / Math.max(1, after.here - before.here)
  return ((before.there + share * (after.there - before.there)) / to.element.scrollHeight) * range(to)
}
