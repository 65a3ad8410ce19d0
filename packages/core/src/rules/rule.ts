import type { PhrasingContent } from 'mdast'
import type { CallContext } from '../context/call'
import type { MarkdownNode } from '../tree/nodes'

/** A pattern within one line of phrasing content. */
export interface InlineRule {
  kind: 'inline'
  /** The characters that a match can start with. */
  trigger: string
  /** Matched from the trigger on. It sees the rest of the line, and one character behind: a space at the start. */
  pattern: RegExp
  /** Returns the node, or `undefined` to decline. */
  node(match: RegExpExecArray, context: CallContext): MarkdownNode | undefined
}

/** A pair of markers around phrasing content, which open and close as those of strikethrough do. */
export interface DelimiterRule {
  kind: 'delimiter'
  /** One ASCII punctuation character, once or repeated, such as `==`. Runs of another length stay text. */
  marker: string
  /** Lets a marker open right after a letter or digit, and close right before one. In CJK text it always can. */
  withinWords?: boolean
  /** Returns the node, or `undefined` to leave the markers as text. */
  node(children: PhrasingContent[], context: CallContext): MarkdownNode | undefined
}

interface BlockRule {
  /** The characters that the line can start with. Quotes and list items are recognised first. */
  trigger: string
  /** Must match the whole line, without the white space around it. */
  pattern: RegExp
  /** Whether it can follow a line of a paragraph with no blank line between. Default true. */
  interrupts?: boolean
  /** Tries it after all other rules, wherever its extension stands. For one that takes any name. */
  last?: boolean
  /** Returns the node, or `undefined` to decline. */
  node(match: RegExpExecArray, context: CallContext): MarkdownNode | undefined
}

/** A block of one line. */
export interface LineRule extends BlockRule {
  kind: 'line'
}

/** A block between two fence lines. Without the second, it ends where its parent does. */
export interface FenceRule extends BlockRule {
  kind: 'fence'
  /** The closing line, without the white space around it. A function gets the match of the opening line. */
  close: RegExp | ((open: RegExpExecArray) => RegExp)
  /**
   * `markdown` is parsed and added to the node's `children`, and may hold further fences. `text` becomes its `value`, with
   * what a group named `text` in `pattern` or `close` has matched as its first or last line.
   */
  content: 'markdown' | 'text'
}

/** A fenced block at the very start of a document, such as front matter. It must close within 64 kB. */
export interface PreambleRule {
  kind: 'preamble'
  /** The first line and the closing one, without trailing white space. */
  pattern: RegExp
  close: RegExp
  /** Gets the text between the two. Returns the node, or `undefined` to have it all read as Markdown. */
  node(content: string, context: CallContext): MarkdownNode | undefined
  /** In a stream, gets the content while it has no closing line yet. Nothing shows for as long as it says true. */
  arriving?(content: string): boolean
}

/**
 * Declarative syntax. A rule never fires in code or after a backslash, and its node is given its position.
 * A parser may ask a rule more than once, so it must answer from its arguments alone.
 */
export type SyntaxRule = InlineRule | DelimiterRule | LineRule | FenceRule | PreambleRule
