import { ansi } from '@markweft/ansi'
import type { CallOptions, MarkdownDocument, Pipeline } from '@markweft/core'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import Anser from 'anser'

export type Format = 'html' | 'ansi' | 'text' | 'tree'

/** A document in one of the formats that are shown as text. `width` is in terminal cells. */
export async function output(
  format: Format,
  pipeline: Pipeline,
  parsed: MarkdownDocument,
  { width, ...call }: CallOptions & { width: number },
): Promise<(Node | string)[]> {
  if (format === 'tree') return [JSON.stringify(parsed.tree, shortPosition, 2)]
  if (format === 'html') return [(await pipeline.renderAsync(parsed, html(), call)).output]
  if (format === 'text') return [(await pipeline.renderAsync(parsed, text(), call)).output]
  const styled = (await pipeline.renderAsync(parsed, ansi({ width }), call)).output
  return Anser.ansiToJson(styled, { remove_empty: true }).map(span)
}

function shortPosition(key: string, value: { start?: Record<string, number>; end?: Record<string, number> }): unknown {
  if (key !== 'position' || !value?.start || !value.end) return value
  return `${value.start.line}:${value.start.column}-${value.end.line}:${value.end.column}`
}

function span({ content, fg, bg, decorations }: Anser.AnserJsonEntry): HTMLElement {
  const element = document.createElement('span')
  const when = (name: Anser.DecorationName, value: string) => (decorations.includes(name) ? value : '')
  element.textContent = content
  Object.assign(element.style, {
    color: fg ? `rgb(${fg})` : '',
    backgroundColor: bg ? `rgb(${bg})` : '',
    fontWeight: when('bold', 'bold'),
    fontStyle: when('italic', 'italic'),
    opacity: when('dim', '0.7'),
    textDecoration: `${when('underline', 'underline')} ${when('strikethrough', 'line-through')}`,
  })
  return element
}
