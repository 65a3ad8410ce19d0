import { defineExtension, type InlineRule, inlineProcessor } from '@markweft/core'
import { nameToEmoji } from 'gemoji'
import type { Literal } from 'mdast'
import * as z from 'zod/mini'

/** One short code, or several in a row. Its value is what they stand for. */
export interface Emoji extends Literal {
  type: 'emoji'
}

declare module 'mdast' {
  interface PhrasingContentMap {
    emoji: Emoji
  }
  interface RootContentMap {
    emoji: Emoji
  }
}

const name = /[\w+-]{1,64}/.source
const code = new RegExp(`:(${name}):`, 'g')
// A rule sees one character behind it, so a row is matched whole: that tells `:a::b:` from `std::a::b`.
const row = new RegExp(`(?<![A-Za-z\\d:])(?::${name}:){1,200}(?![A-Za-z\\d:])`)
const arriving = new RegExp(`(?<![A-Za-z\\d:])((?::${name}:){0,200}):(${name})?$`)

/** GitHub's short codes, such as `:tada:`. */
export const emoji = defineExtension({
  name: 'emoji',
  options: z.strictObject({
    /** More codes, or other text for GitHub's, by name without the colons. */
    codes: z.optional(z.record(z.string().check(z.regex(new RegExp(`^${name}$`))), z.string())),
  }),
  setup({ codes = {} }) {
    const tables = [codes, nameToEmoji]
    const find = (key: string) => tables.find((table) => Object.hasOwn(table, key))?.[key]
    let names: string[] | undefined
    const couldStart = (start: string) => {
      names ??= tables.flatMap(Object.keys)
      return names.some((known) => known.startsWith(start))
    }
    const rule: InlineRule = {
      kind: 'inline',
      trigger: ':',
      pattern: row,
      node([source]) {
        const value = source.replace(code, (unknown, key) => find(key) ?? unknown)
        // GitHub makes a heading's id before it replaces the codes.
        return value === source ? undefined : { type: 'emoji', value, data: { idText: source } }
      },
    }
    return {
      syntax: [rule],
      views: [inlineProcessor({ type: 'emoji', render: (node) => node.value })],
      repair(tail) {
        const match = arriving.exec(tail)
        if (!match) return tail
        const [, whole = '', start = ''] = match
        // A colon straight after other text is punctuation, as in `**Note**:`.
        const opens = start !== '' || whole !== '' || /\s/.test(tail[match.index - 1] ?? ' ')
        return opens && couldStart(start) ? tail.slice(0, match.index) + whole : tail
      },
    }
  },
})
