import { defineExtension } from '@markweft/core'
import * as z from 'zod/mini'
import { script } from './scripts'

/** `H~2~O`: subscript without spaces. GitHub reads the same as strikethrough. */
export const subscript = defineExtension({
  name: 'subscript',
  options: z.strictObject({}),
  // Tildes also start paths, and join the ends of ranges.
  setup: () => script('~', 'sub', /\//, /[\d/]/),
})
