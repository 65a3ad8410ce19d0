import { defineExtension, type Extension, type InlineRule, inlineProcessor } from '@markweft/core'
// This only gives `backend: 'web'` its types: nothing of the back-end is loaded.
import type {} from '@markweft/html'
import type { Literal } from 'mdast'
import * as z from 'zod/mini'

/** A score out of a total. Its value is its source. */
export interface Rating extends Literal {
  type: 'rating'
  score: number
  total: number
}

declare module 'mdast' {
  interface PhrasingContentMap {
    rating: Rating
  }
  interface RootContentMap {
    rating: Rating
  }
}

/** The options of `rating`. */
export interface RatingOptions {
  /** Default `★`. */
  full?: string
  /** Default `☆`. */
  empty?: string
}

const rule: InlineRule = {
  kind: 'inline',
  trigger: '(',
  pattern: /(?<![\w(])\(\((10|\d)\/(10|[1-9])\)\)/,
  node([value, first, second], context) {
    const [score, total] = [Number(first), Number(second)]
    if (score <= total) return { type: 'rating', value, score, total }
    context.report({ code: 'rating-range', message: `The score of ${value} is above its total.` })
    return undefined
  },
}

/** Shows `((3/5))` as stars. */
export const rating: (options?: RatingOptions) => Extension = defineExtension({
  name: 'rating',
  options: z.strictObject({ full: z.optional(z.string()), empty: z.optional(z.string()) }),
  setup({ full = '★', empty = '☆' }) {
    const stars = ({ score, total }: Rating) => full.repeat(score) + empty.repeat(total - score)
    return {
      syntax: [rule],
      views: [
        // On the web, a screen reader gets the figures.
        inlineProcessor({
          type: 'rating',
          backend: 'web',
          render(node, { inline, tools }) {
            const attributes = { class: 'rating', role: 'img', 'aria-label': `${node.score}/${node.total}` }
            inline.emit(tools.element('span', attributes, stars(node)))
          },
        }),
        // This serves every other back-end, also one that is written later.
        inlineProcessor({ type: 'rating', render: stars }),
      ],
      // In a stream, half a rating is held back.
      repair: (tail) => tail.replace(/(?<![\w(])\(\((?:\d{1,2}(?:\/(?:\d{1,2}\)?)?)?)?$/, ''),
    }
  },
})
