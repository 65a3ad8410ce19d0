import { defineExtension } from '@markweft/core'
import * as z from 'zod/mini'
import { pair } from './marks'

/** `==marked==` text. */
export const mark = defineExtension({
  name: 'mark',
  options: z.strictObject({}),
  setup: () => ({ syntax: [pair('==', 'mark')] }),
})
