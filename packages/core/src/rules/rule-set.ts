import type { Extension } from '../extension'
import type { DelimiterRule, FenceRule, InlineRule, LineRule, PreambleRule } from './rule'

/** A rule, ready to run. */
export interface Compiled<Rule> {
  rule: Rule
  extension: string
  pattern: RegExp
}

/** How far a preamble's closing line is looked for. */
export const preambleLength = 65_536

/** A pattern that has to match all of its subject. */
export function whole(pattern: RegExp): RegExp {
  return new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gmy]/g, ''))
}

/** A pipeline's syntax rules, checked and indexed by trigger. */
export class RuleSet {
  readonly inline = new Map<string, Array<Compiled<InlineRule>>>()
  readonly block = new Map<string, Array<Compiled<LineRule | FenceRule>>>()
  readonly preambles: Array<Compiled<PreambleRule>> = []
  readonly delimiters: DelimiterRule[] = []
  readonly owners = new Map<DelimiterRule, string>()
  readonly inlineTriggers: string
  readonly blockTriggers: string
  /** Whether parsers have any rule to run. */
  readonly any: boolean

  constructor(extensions: readonly Extension[]) {
    for (const { name: extension, syntax = [] } of extensions) {
      const refuse = (problem: string) => new TypeError(`A syntax rule of extension "${extension}" ${problem}.`)
      for (const rule of syntax) {
        if (typeof rule.node !== 'function') throw refuse('needs a `node` function')
        if (rule.kind === 'delimiter') {
          if (!/^([!-/:-@[-`{-~])\1*$/.test(rule.marker) || /[*_`\\[\]]/.test(rule.marker)) {
            throw refuse('needs a `marker` of one repeated punctuation character that CommonMark does not pair')
          }
          this.delimiters.push(rule)
          this.owners.set(rule, extension)
          continue
        }
        if (!(rule.pattern instanceof RegExp)) throw refuse('needs a regular expression as its `pattern`')
        if (rule.kind === 'preamble') {
          this.preambles.push({ rule, extension, pattern: whole(rule.pattern) })
          continue
        }
        if (!/^\S+$/.test(rule.trigger ?? '')) throw refuse('needs a `trigger` of characters other than white space')
        if (rule.kind === 'inline') {
          const { source, flags } = rule.pattern
          const pattern = new RegExp(source.replace(/^\^/, ''), `${flags.replace(/[gy]/g, '')}y`)
          register(this.inline, rule.trigger, { rule, extension, pattern })
        } else if (rule.kind === 'line' || rule.kind === 'fence') {
          register(this.block, rule.trigger, { rule, extension, pattern: whole(rule.pattern) })
        } else throw refuse('needs a `kind`: inline, delimiter, line, fence or preamble')
      }
    }
    for (const rules of this.block.values()) rules.sort((a, b) => Number(!!a.rule.last) - Number(!!b.rule.last))
    this.inlineTriggers = [...this.inline.keys()].join('')
    this.blockTriggers = [...this.block.keys()].join('')
    this.any = this.inline.size + this.block.size + this.delimiters.length > 0
  }
}

function register<T>(rules: Map<string, T[]>, triggers: string, rule: T): void {
  // Parsers see UTF-16 code units, so an astral trigger stands under its first.
  for (const trigger of new Set(Array.from(triggers, (character) => character.charAt(0)))) {
    rules.set(trigger, [...(rules.get(trigger) ?? []), rule])
  }
}
