import { identifierOf, scanFootnoteLabel } from '../syntax/label'
import { decode } from '../syntax/strings'
import type { Opener } from './marks'
import type { Scanner } from './scanner'

/** Reads `[^label]`, if that footnote is defined. */
export function readFootnoteReference(scanner: Scanner, index: number): number {
  const end = scanner.dialect.gfm ? scanFootnoteLabel(scanner.text, index) : 0
  if (end === 0 || !scanner.labels.footnotes.has(identifierOf(scanner.text.slice(index + 2, end - 1)))) return 0
  return addReference(scanner, index, end)
}

/** At a `]` that closed no image, reads `![^label]` as an exclamation mark and a footnote reference. */
export function readFootnoteAfterBang(scanner: Scanner, opener: Opener, closer: number): number {
  const { piece } = opener
  if (!opener.image || !scanner.dialect.gfm || scanner.lastOpener !== piece.start) return 0
  if (scanner.text[piece.end] !== '^') return 0
  if (!scanner.labels.footnotes.has(identifierOf(scanner.text.slice(piece.end, closer)).slice(1))) return 0
  scanner.count = opener.marks
  scanner.runs.length = opener.runs
  return addReference(scanner, piece.start + 1, closer + 1)
}

function addReference(scanner: Scanner, start: number, end: number): number {
  const raw = scanner.text.slice(start + 2, end - 1)
  const identifier = identifierOf(raw)
  return scanner.addNode(start, end, { type: 'footnoteReference', identifier, label: decode(raw), position: undefined })
}
