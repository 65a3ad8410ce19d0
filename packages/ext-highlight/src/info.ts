import type { Code } from 'mdast'

/** What the first line of a fence asks for. */
export interface Info {
  /** As written, without a title or line numbers that were joined to it. */
  language: string
  title: string | undefined
  /** Lines from 1, both ends included. */
  marked: Array<[from: number, to: number]>
}

const parts = /([\w-]+)=(?:"([^"]*)"|'([^']*)'|\{([\d\s,-]*)\}|(\S*))|\{([\d\s,-]*)\}|\[([^[\]]+)\]|"[^"]*"|[^\s{]+/g
const titleKeys = /^(?:title|filename)$/
const lineKeys = /^(?:hl_lines|highlight|mark)$/

export function readInfo({ lang, meta }: Code): Info {
  const word = lang ?? ''
  if (!meta && !/[{:=,]/.test(word)) return { language: word, title: undefined, marked: [] }
  const [taken = '', language = '', joined] = /^([^{:=,]*)(?::([^{]*[./][^{]*)|(?!=)(?=[{:,]|$))/.exec(word) ?? []
  const info: Info = { language, title: joined, marked: [] }
  for (const match of `${word.slice(taken.length)} ${meta ?? ''}`.matchAll(parts)) {
    const [, key = '', double, single, braced, bare, lines, label] = match
    const value = double ?? single ?? braced ?? bare
    if (titleKeys.test(key)) info.title = value
    info.title ??= label
    for (const [, from, to = from] of (lineKeys.test(key) ? value : lines)?.matchAll(/(\d+)(?:-(\d+))?/g) ?? []) {
      info.marked.push([Number(from), Number(to)])
    }
  }
  return info
}

/** Whether each of so many lines is marked. Ranges may be huge and many, so they are never spelled out. */
export function marksOf({ marked }: Info, count: number): boolean[] {
  const reach = new Map<number, number>()
  for (const [from, to] of marked) reach.set(Math.max(from, 1), Math.max(to, reach.get(Math.max(from, 1)) ?? 0))
  let until = 0
  return Array.from({ length: count }, (_, index) => {
    until = Math.max(until, reach.get(index + 1) ?? 0)
    return index < until
  })
}
