import { ansi } from '@markweft/ansi'
import { dom } from '@markweft/dom'
import { html } from '@markweft/html'
import { text } from '@markweft/text'
import { parseHTML } from 'linkedom'
import { surveyHtml, treeOfDom } from './markup'
import type { Target } from './subject'

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's styles start with ESC
const styles = /\x1b\[[\d;:]*m/g
const textIn = (markup: string) => surveyHtml(markup).text

/** The four back-ends that every extension must work on. */
export function builtInTargets(document: Document = parseHTML('<!doctype html><html></html>').document) {
  return {
    html: { name: 'html', backend: html(), read: String, textIn },
    dom: { name: 'dom', backend: dom({ document }), read: treeOfDom, textIn },
    ansi: { name: 'ansi', backend: ansi(), read: String, textIn: (output) => output.replace(styles, '') },
    text: { name: 'text', backend: text(), read: String },
  } satisfies Record<string, Target>
}
