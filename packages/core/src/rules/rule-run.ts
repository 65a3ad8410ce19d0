import type { PhrasingContent } from 'mdast'
import type { Point } from 'unist'
import type { Call } from '../context/call'
import { messageOf, ownerOf, type Report } from '../context/diagnostics'
import { LimitError } from '../limits'
import type { BlockMatch, FenceLine, Rules } from '../parse/parser'
import type { MarkdownNode } from '../tree/nodes'
import { lineEnd, nextLine } from '../tree/positions'
import { type FenceContent, fenceContent } from './fence-content'
import { fenceEnd } from './fence-end'
import { flanks } from './flanking'
import type { DelimiterRule } from './rule'
import { preambleLength, type RuleSet, whole } from './rule-set'

/** A fence whose Markdown content has yet to be parsed. */
export interface OpenFence {
  node: MarkdownNode
  content: FenceContent
}

/** Runs a pipeline's rules for one parse, whichever parser asks. */
export class RuleRun implements Rules {
  readonly inlineTriggers: string
  readonly blockTriggers: string
  readonly delimiters: readonly DelimiterRule[]
  readonly flanks = flanks
  readonly reports: Report[] = []
  readonly fences: OpenFence[] = []
  readonly #rules: RuleSet
  readonly #call: Call
  #reported: Set<string> | undefined

  constructor(call: Call) {
    this.#call = call
    this.#rules = call.setup.rules
    this.inlineTriggers = this.#rules.inlineTriggers
    this.blockTriggers = this.#rules.blockTriggers
    this.delimiters = this.#rules.delimiters
  }

  inline(text: string, from: number, to: number, first: boolean, locate: () => Point): ReturnType<Rules['inline']> {
    // A slice shares its text, where a joined string is copied as soon as a pattern reads it.
    const subject = first ? ` ${text.slice(from, to)}` : text.slice(from - 1, to)
    for (const { rule, pattern, extension } of this.#rules.inline.get(text.charAt(from)) ?? []) {
      pattern.lastIndex = 1
      const match = pattern.exec(subject)
      const node = match?.[0] ? this.#ask(extension, locate, () => rule.node(match, this.#call)) : undefined
      if (match && node) return { node, length: match[0].length }
    }
    return undefined
  }

  pair(rule: DelimiterRule, children: PhrasingContent[], locate: () => Point): MarkdownNode | undefined {
    return this.#ask(this.#rules.owners.get(rule), locate, () => rule.node(children, this.#call))
  }

  block(line: string, start: Point, indent: number, interrupting: boolean): BlockMatch | undefined {
    for (const compiled of this.#rules.block.get(line.charAt(0)) ?? []) {
      const { rule, pattern, extension } = compiled
      const match = interrupting && rule.interrupts === false ? null : pattern.exec(line)
      if (!match) continue
      const node = this.#ask(
        extension,
        () => start,
        () => rule.node(match, this.#call),
      )
      if (!node) continue
      if (rule.kind === 'line') return { node }
      const { nesting } = this.#call.limits
      const end = fenceEnd({ ...compiled, rule }, match, indent)
      let close: RegExpExecArray | null = null
      let read = 0
      const closes = (text: string) => {
        if (end.depth() > nesting) return false
        read++
        close = end.test(text)
        return close !== null
      }
      const fill = (lines: readonly FenceLine[]) => {
        if (end.depth() > nesting) throw new LimitError('nesting', nesting, lines[read - 1]?.start ?? start)
        const content = fenceContent(lines, indent)
        const between = lines.length > 0 ? [content.text] : []
        if (rule.content === 'markdown') this.fences.push({ node, content })
        else Object.assign(node, { value: [...textOn(match), ...between, ...textOn(close)].join('\n') })
      }
      return { node, fence: { closes, fill } }
    }
    return undefined
  }

  /** Reads the preamble of a text, if it has one. `looked` tells how far the answer depends on the text. */
  preamble(text: string): { node?: MarkdownNode; end: number; looked: number } {
    let looked = 0
    for (const { rule, pattern, extension } of this.#rules.preambles) {
      if (!pattern.test(text.slice(0, lineEnd(text, 0)).trimEnd())) continue
      const close = whole(rule.close)
      const from = nextLine(text, 0)
      let start = from
      const within = () => start < text.length && start < preambleLength
      while (within() && !close.test(text.slice(start, lineEnd(text, start)).trimEnd())) start = nextLine(text, start)
      const end = lineEnd(text, start)
      looked = Math.max(looked, end + 1)
      if (!within()) continue
      const content = text.slice(from, start).replace(/\r?\n$|\r$/, '')
      const first = () => ({ line: 1, column: 1, offset: 0 })
      const node = this.#ask(extension, first, () => rule.node(content, this.#call))
      if (node) return { node, end, looked }
    }
    return { end: 0, looked }
  }

  /** Calls a rule. Its reports get the place of the match, and its node is copied so that it can take a position. */
  #ask(extension: string | undefined, locate: () => Point, run: () => MarkdownNode | undefined) {
    const call = this.#call
    const outer = call.intercept
    const keep = ({ node: _, ...report }: Report) => {
      const { line, column, offset } = locate()
      const start = { line, column, offset }
      const key = `${offset} ${report.message}`
      this.#reported ??= new Set()
      if (!this.#reported.has(key)) this.reports.push({ ...report, position: { start, end: { ...start } } })
      this.#reported.add(key)
    }
    call.intercept = keep
    try {
      const node = run()
      if (node && typeof node.type !== 'string') throw new TypeError('`node` must give an mdast node, and at once')
      return node ? { ...node } : undefined
    } catch (error) {
      if (call.setup.strict || error instanceof LimitError) throw error
      keep({
        code: 'rule-failed',
        severity: 'error',
        message: `A syntax rule${ownerOf(extension)} failed: ${messageOf(error)}`,
      })
      return undefined
    } finally {
      call.intercept = outer
    }
  }
}

function textOn(fence: RegExpExecArray | null): string[] {
  return fence?.groups?.text ? [fence.groups.text] : []
}
