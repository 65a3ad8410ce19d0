import type { Root, RootContent } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import type { ParseContext } from 'micromark-util-types'
import { survey } from '../document/survey'
import { LimitError } from '../limits'
import { toMicromark } from '../rules/to-micromark'
import { mapPoints } from '../tree/copy'
import type { ForeignSyntax } from './foreign-syntax'
import { checkGfmWork, gfmSyntax } from './gfm'
import { guard, type Meter } from './guard'
import type { Labels, ParseRequest } from './parser'

/** A range of offsets whose parse depends on all of it. */
export type Span = readonly [from: number, to: number]

const ownState = ['constructs', 'content', 'defined', 'document', 'flow', 'lazy', 'string', 'text', 'gfmFootnotes']

/** Parses a run of blocks with micromark. `atStart` tells whether the text begins a document. */
export function parseWithMicromark(
  source: string,
  request: ParseRequest,
  foreign: ForeignSyntax,
  meter: Meter,
  atStart: boolean,
): { nodes: RootContent[]; spans: Span[]; global: boolean } {
  const { limits, rules, labels } = request
  if (request.gfm) checkGfmWork(source, request)
  // A blank first line keeps micromark from seeing front matter or a byte-order mark in the middle of a document.
  const lead = atStart && !source.startsWith('\uFEFF') ? '' : '\n'
  const shift = { line: request.line - 1 - lead.length, offset: request.offset - lead.length }
  const subject = { text: lead + source, shift }
  const spans: Span[] = []
  const compiled = rules && toMicromark(rules, subject)
  let parser: ParseContext | undefined
  const markers = rules?.delimiters.map((rule) => rule.marker.charAt(0)).join('') ?? ''
  const place = (tree: Root) => {
    if (shift.line !== 0 || shift.offset !== 0) {
      mapPoints(tree, ({ line, column, offset = 0 }) => ({
        line: line + shift.line,
        column,
        offset: offset + shift.offset,
      }))
    }
    return tree
  }
  const tree = fromMarkdown(subject.text, {
    // Of two constructs that start alike, micromark tries the later extension's first.
    extensions: [
      ...(request.gfm ? [gfmSyntax(subject.text)] : []),
      ...foreign.watched((from, to) => spans.push([from + shift.offset, to + shift.offset])),
      ...(compiled ? [compiled.syntax] : []),
      guard(subject, limits, meter, markers, (started) => {
        parser = started
        if (labels) handIn(labels, started)
      }),
    ],
    mdastExtensions: [
      { transforms: [(tree) => checkNesting(tree, limits.nesting, shift), place] },
      request.gfm ? gfmFromMarkdown() : [],
      ...foreign.fromMarkdown,
      compiled?.tree ?? [],
    ],
  })
  // An extension that keeps state on the parser, as footnotes do, links blocks in ways that cannot be seen.
  const global = foreign.global || Object.keys(parser ?? {}).some((key) => !ownState.includes(key))
  return { nodes: tree.children, spans, global }
}

function checkNesting(tree: Root, nesting: number, shift: { line: number; offset: number }): Root {
  try {
    survey(tree.children, nesting)
    return tree
  } catch (error) {
    if (!(error instanceof LimitError)) throw error
    const { line, column, offset = 0 } = error.position
    throw new LimitError('nesting', nesting, { line: line + shift.line, column, offset: offset + shift.offset })
  }
}

/** micromark only ever asks its lists of labels whether they include one, so the answer can come from outside. */
function handIn(labels: Labels, parser: ParseContext): void {
  const list = (known: Labels['definitions']) =>
    Object.assign([], { includes: (label: string) => known.has(label.toLowerCase()) })
  parser.defined = list(labels.definitions)
  parser.gfmFootnotes = list(labels.footnotes)
}
