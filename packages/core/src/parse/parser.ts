import type { PhrasingContent, RootContent } from 'mdast'
import type { Point } from 'unist'
import type { Limits } from '../limits'
import type { DelimiterRule } from '../rules/rule'
import type { MarkdownNode } from '../tree/nodes'

/**
 * An accelerator: it parses CommonMark, GFM and declarative rules to the nodes that micromark gives. The core
 * cuts documents into runs of blocks, and sends those where a micromark extension could apply to micromark.
 */
export interface Parser {
  /** Parses a run of blocks. The text starts at the start of a line, and holds no NUL. */
  parse(text: string, request: ParseRequest): RootContent[]
}

/** What a parser needs to know beside the text. */
export interface ParseRequest {
  gfm: boolean
  /** The line and offset at which the text starts, for positions. */
  line: number
  offset: number
  /** If given, these labels are defined and no others. Otherwise the text is all there is, and defines its own. */
  labels?: Labels | undefined
  /** A parser throws `LimitError` before `nesting` can overflow its stack, or `nodes` fill the memory. */
  limits: Readonly<Limits>
  /** The declarative rules, if there are any. They are tried before built-in syntax that starts alike. */
  rules?: Rules | undefined
}

/** Tells which labels are defined, by their mdast `identifier`. */
export interface Labels {
  definitions: { has(identifier: string): boolean }
  footnotes: { has(identifier: string): boolean }
}

/** A pipeline's declarative rules, as a parser runs them. The parser gives each node its position. */
export interface Rules {
  /** The characters at which to call `inline`, and those that start a line for which to call `block`. */
  readonly inlineTriggers: string
  readonly blockTriggers: string
  readonly delimiters: readonly DelimiterRule[]
  /** Tries the rules at `from`. `to` is the end of the line or cell, less spaces and tabs; `first` says that `from` starts it. */
  inline(
    text: string,
    from: number,
    to: number,
    first: boolean,
    locate: () => Point,
  ): { node: MarkdownNode; length: number } | undefined
  /** Whether a run can open or close, from the codes on its content's side and the other. `null` is an edge. */
  flanks(rule: DelimiterRule, inner: number | null, outer: number | null): boolean
  /** Makes the node for a pair of delimiters. Without one, markers and children stay where they are. */
  pair(rule: DelimiterRule, children: PhrasingContent[], locate: () => Point): MarkdownNode | undefined
  /** `line` has no spaces or tabs around it; `indent` counts those between its container's prefix and `start`. */
  block(line: string, start: Point, indent: number, interrupting: boolean): BlockMatch | undefined
}

/** A line that a rule has taken. */
export interface BlockMatch {
  node: MarkdownNode
  /** Set if the line opens a fence, which goes on as fenced code does. */
  fence?: {
    /** To call once for each further line, in order. */
    closes(line: string): boolean
    /** To call once at the end, with the lines between the fences. */
    fill(lines: readonly FenceLine[]): void
  }
}

/** A line of a fence's content, without its containers' prefixes and its line ending. */
export interface FenceLine {
  text: string
  start: Point
}
