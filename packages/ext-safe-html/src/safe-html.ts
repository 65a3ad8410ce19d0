import { defineExtension, type Extension } from '@markweft/core'
import * as z from 'zod/mini'
import { blockTags, inlineTags } from './allow-list'
import { repair } from './repair'
import { htmlTransform } from './transform'
import { views } from './views'

/** Options of `safeHtml`. */
export interface SafeHtmlOptions {
  /** Tags to take off the allow-list, such as `img`. */
  exclude?: readonly string[] | undefined
  /** What becomes of the tags that are not allowed: `escape` (the default) shows them as text, `drop` leaves them out. */
  rawHtml?: 'escape' | 'drop' | undefined
}

const allowed = [...blockTags, ...inlineTags]

/** Turns an allow-list of raw HTML into nodes that every back-end renders. No source markup is passed through. */
export const safeHtml: (options?: SafeHtmlOptions) => Extension = defineExtension({
  name: 'safe-html',
  options: z.strictObject({
    exclude: z.optional(z.readonly(z.array(z.enum(allowed)))),
    rawHtml: z.optional(z.enum(['escape', 'drop'])),
  }),
  setup({ exclude = [], rawHtml }) {
    const tags = new Set(allowed.filter((tag) => !exclude.includes(tag)))
    return { transforms: [htmlTransform({ tags, drop: rawHtml === 'drop' })], views, repair }
  },
})
