import type { SyntaxRule } from '@markweft/core'
import type { Literal } from 'mdast'

/** A directive on a line of its own that has not been expanded. Its value is its source. */
export interface Include extends Literal {
  type: 'include'
  /** What stands between the markers. */
  argument: string
}

/** The same within a line. */
export interface InlineInclude extends Literal {
  type: 'inlineInclude'
  argument: string
}

declare module 'mdast' {
  interface RootContentMap {
    include: Include
    inlineInclude: InlineInclude
  }
  interface BlockContentMap {
    include: Include
  }
  interface PhrasingContentMap {
    inlineInclude: InlineInclude
  }
}

/** What a directive asks for. */
export interface Request {
  path: string
  /** The first and last line, counted from 1. */
  lines?: [number, number]
  section?: string
  shift: number
  /** The language, where the file is to be shown as code. */
  code?: string
}

const literal = (text: string) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

/** The rules for one way of writing a directive. `open` is a pattern that starts with `trigger`. */
function rulesFor(trigger: string, open: string, close: string): SyntaxRule[] {
  const pattern = new RegExp(`${open}((?:(?!${close}).){1,1000})${close}`)
  return [
    { kind: 'line', trigger, pattern, node: ([value, argument = '']) => ({ type: 'include', value, argument }) },
    {
      kind: 'inline',
      trigger,
      pattern,
      node: ([value, argument = '']) => ({ type: 'inlineInclude', value, argument }),
    },
  ]
}

export function directiveRules({ open, close }: { open: string; close: string }, links: boolean): SyntaxRule[] {
  const marked = rulesFor(open.charAt(0), literal(open), literal(close))
  // After a word, the colon belongs to the sentence: `see:[this](page.md)` is a link.
  return links ? [...marked, ...rulesFor(':', '(?<!\\S):\\[[^[\\]]{0,999}\\]\\(', '\\)')] : marked
}

/** Holds back a directive that a stream has only begun. */
export function withoutOpenDirective(tail: string, { open, close }: { open: string; close: string }): string {
  const start = tail.lastIndexOf(open)
  const unclosed =
    start !== -1 && !/[`\r\n]/.test(tail.slice(Math.max(start - 1, 0))) && !tail.includes(close, start + open.length)
  return unclosed ? tail.slice(0, start) : tail
}

/** Reads `path#part shift=1 code=js`, where all but the path may be left out. */
export function readRequest(argument: string): Request {
  const words = argument.trim().split(/(?<=\S)(?=\s)/)
  const options = new Map<string, string>()
  for (;;) {
    const [, name, value = ''] = /^\s+(shift(?==[-+]?\d$)|code)(?:=(\S+))?$/.exec(words.at(-1) ?? '') ?? []
    if (!name) break
    options.set(name, value)
    words.pop()
  }
  const [, path = '', part] = /^([^#]*)(?:#(.*))?$/s.exec(words.join('')) ?? []
  const request: Request = { path, shift: Number(options.get('shift') ?? 0) }
  if (options.has('code')) request.code = options.get('code') || (/\.(\w+)$/.exec(path)?.[1] ?? '')
  const [, first, dash, last] = /^L(\d+)(?:(-)L?(\d+)?)?$/.exec(part ?? '') ?? []
  if (first) request.lines = [Number(first), Number(last ?? (dash ? Infinity : first))]
  else if (part) request.section = part
  return request
}
