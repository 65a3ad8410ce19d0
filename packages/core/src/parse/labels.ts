import { normalizeIdentifier } from 'micromark-util-normalize-identifier'
import type { MarkdownNode } from '../tree/nodes'
import type { Labels } from './parser'

/** The labels that a document defines, each with how often. */
export class LabelSet implements Labels {
  readonly definitions = new Map<string, number>()
  readonly footnotes = new Map<string, number>()

  /** Counts definitions in or out. The keys of labels that came or went are added to `changed`. */
  book(nodes: readonly MarkdownNode[], sign: 1 | -1, changed?: Set<string>): this {
    for (const node of nodes) {
      if (node.type !== 'definition' && node.type !== 'footnoteDefinition') continue
      const counts = node.type === 'definition' ? this.definitions : this.footnotes
      const count = (counts.get(node.identifier) ?? 0) + sign
      if (count === 0) counts.delete(node.identifier)
      else counts.set(node.identifier, count)
      if (count === (sign === 1 ? 1 : 0)) changed?.add(keyOf(node.identifier))
    }
    return this
  }

  /** The keys of the labels that only one of the two sets has. */
  difference(other: LabelSet): Set<string> {
    const keys = new Set<string>()
    for (const kind of ['definitions', 'footnotes'] as const) {
      for (const label of this[kind].keys()) if (!other[kind].has(label)) keys.add(keyOf(label))
      for (const label of other[kind].keys()) if (!this[kind].has(label)) keys.add(keyOf(label))
    }
    return keys
  }
}

/** A guess at a text's labels. A wrong one only costs time: what mentions it is parsed again. */
export function guessLabels(text: string): LabelSet {
  const labels = new LabelSet()
  for (const [, label = ''] of text.matchAll(/^[ \t>]{0,64}\[([^[\]]{1,999})\]:/gm)) {
    const footnote = label.startsWith('^')
    const identifier = normalizeIdentifier(footnote ? label.slice(1) : label).toLowerCase()
    labels[footnote ? 'footnotes' : 'definitions'].set(identifier, 1)
  }
  return labels
}

const bracketed = /\[([^[\]]*)\]/g

/** What is left of a label whatever containers it is wrapped across. Labels that share a key are treated alike. */
function fold(label: string): string {
  return normalizeIdentifier(label.replace(/[\s>^\0\uFFFD]/g, ''))
}

function keyOf(identifier: string): string {
  const [first] = `[${identifier}]`.matchAll(bracketed)
  return fold(first?.[1] ?? '')
}

/** The keys of all labels whose coming or going could change how a text parses. */
export function mentionsIn(text: string): string[] {
  return Array.from(text.matchAll(bracketed), (match) => fold(match[1] ?? ''))
}
