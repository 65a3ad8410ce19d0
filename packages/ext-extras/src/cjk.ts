import { defineExtension } from '@markweft/core'
import * as z from 'zod/mini'
import { autolinkPlaces, cjkAutolinks, cjkAutolinksFromMarkdown } from './cjk-autolinks'
import { cjkEmphasis, emphasisPlaces } from './cjk-emphasis'

/** Emphasis and bare addresses that work in Chinese, Japanese and Korean, where no space sets them off. */
export const cjk = defineExtension({
  name: 'cjk',
  options: z.strictObject({
    /** Whether `**` and `~~` pair up beside punctuation in CJK text. Default true. */
    emphasis: z.optional(z.boolean()),
    /** Whether a bare address ends at CJK punctuation. Default true. */
    autolinks: z.optional(z.boolean()),
  }),
  setup({ emphasis = true, autolinks = true }) {
    const places = [...(emphasis ? [emphasisPlaces] : []), ...(autolinks ? [autolinkPlaces] : [])]
    if (places.length === 0) return {}
    return {
      micromark: {
        extension: [...(emphasis ? [cjkEmphasis()] : []), ...(autolinks ? [cjkAutolinks] : [])],
        fromMarkdown: cjkAutolinksFromMarkdown,
        applies: new RegExp(places.join('|'), 'u'),
      },
    }
  },
})
