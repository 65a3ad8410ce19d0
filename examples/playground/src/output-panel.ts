import type { CallOptions, Pipeline } from '@markweft/core'
import type { Viewer } from '@markweft/dom'
import { byId, tabs } from './controls'
import { type Format, output } from './outputs'

/** Runs the tabs, and keeps the one on show in step with the viewer's document. */
export function outputPanel(viewer: Viewer, pipeline: Pipeline, call: CallOptions): void {
  const panel = byId('output', HTMLPreElement)
  let format: Format | 'dom' = 'dom'
  let latest = 0
  // It scrolls, which the keyboard must be able to do too.
  panel.tabIndex = 0

  async function refresh(): Promise<void> {
    const turn = ++latest
    if (format === 'dom') return
    const content = document.createDocumentFragment()
    try {
      for (const part of await output(format, pipeline, viewer.document, { ...call, width: cells(panel) })) {
        content.append(part)
      }
    } catch (error) {
      content.append(String(error))
    }
    if (turn === latest) panel.replaceChildren(content)
  }

  tabs(['dom', 'html', 'ansi', 'text', 'tree'], (id) => {
    format = id
    byId('viewers', HTMLElement).hidden = id !== 'dom'
    panel.hidden = id === 'dom'
    panel.setAttribute('aria-labelledby', id)
    panel.replaceChildren()
    refresh()
  })
  viewer.on('render', refresh)
  new ResizeObserver(() => format === 'ansi' && refresh()).observe(panel)
}

function cells(panel: HTMLElement): number {
  const { fontSize, paddingLeft } = getComputedStyle(panel)
  // Common monospaced fonts are at most 0.61 em wide.
  const fitting = (panel.clientWidth - 2 * Number.parseFloat(paddingLeft)) / (0.61 * Number.parseFloat(fontSize))
  return Math.max(20, Math.floor(fitting))
}
