import type { Emphasis, Nodes, PhrasingContent, Text } from 'mdast'
import type { CompileContext, Extension as MdastExtension } from 'mdast-util-from-markdown'
import type { Construct, Extension, Token } from 'micromark-util-types'
import type { Point } from 'unist'
import type { Rules } from '../parse/parser'
import { blockConstruct } from './block-construct'
import { delimiterConstruct } from './delimiter-construct'
import { inlineConstruct } from './inline-construct'
import { documentPoint, type Subject } from './tokens'

/** Compiles declarative rules to a micromark extension and its mdast twin. */
export function toMicromark(rules: Rules, subject: Subject): { syntax: Extension; tree: MdastExtension } {
  const text: Record<number, Construct[]> = {}
  const flow: Record<number, Construct[]> = {}
  const add = (map: Record<number, Construct[]>, triggers: string, construct: Construct) => {
    for (let index = 0; index < triggers.length; index++) {
      const code = triggers.charCodeAt(index)
      map[code] = [...(map[code] ?? []), construct]
    }
  }
  add(flow, rules.blockTriggers, blockConstruct(rules, subject))
  add(text, rules.inlineTriggers, inlineConstruct(rules, subject))
  const pairs = rules.delimiters.map((rule) => {
    const construct = delimiterConstruct(rule)
    add(text, rule.marker.charAt(0), construct)
    return construct
  })
  const markers = rules.delimiters.map((rule) => rule.marker.charCodeAt(0))

  const tree: MdastExtension = {
    enter: {
      ruleMatch(token) {
        // A rule's node is mdast, whichever content map it was declared in.
        this.enter(token.ruleNode as Nodes, token)
        // The line endings within a fence must not be added to its node.
        this.buffer()
      },
      rulePair(token) {
        this.enter({ type: 'emphasis', children: [] }, token)
      },
    },
    exit: {
      ruleMatch(token) {
        this.resume()
        this.exit(token)
        token.ruleFence?.fill(token.ruleFence.lines)
      },
      rulePair(token) {
        this.exit(token)
        finishPair(this, token, rules, subject)
      },
    },
  }
  return { syntax: { text, flow, insideSpan: { null: pairs }, attentionMarkers: { null: markers } }, tree }
}

/** Swaps the stand-in that gathered a pair's children for the rule's node, or for plain text if it declines. */
function finishPair(compiler: CompileContext, token: Token, rules: Rules, subject: Subject): void {
  const rule = token.ruleDelimiter
  // The stand-in was just added to the node on top of the stack, so that node holds phrasing content.
  const siblings = (compiler.stack.at(-1) as Emphasis).children
  const { children, position } = siblings.pop() as Emphasis
  if (!rule || !position) return
  const node = rules.pair(rule, children, () => documentPoint(token.start, subject))
  if (node) {
    siblings.push({ ...node, position } as PhrasingContent)
    return
  }
  const step = (point: Point, by: number) => ({ ...point, column: point.column + by, offset: (point.offset ?? 0) + by })
  const marker = (start: Point): Text => ({
    type: 'text',
    value: rule.marker,
    position: { start, end: step(start, rule.marker.length) },
  })
  for (const child of [marker(position.start), ...children, marker(step(position.end, -rule.marker.length))]) {
    const last = siblings.at(-1)
    if (last?.type === 'text' && child.type === 'text' && last.position && child.position) {
      last.value += child.value
      last.position.end = child.position.end
    } else siblings.push(child)
  }
}
