import { defineExtension } from '@markweft/core'
import * as z from 'zod/mini'
import { pair } from './marks'

/** `++inserted++` text. */
export const insert = defineExtension({
  name: 'insert',
  options: z.strictObject({}),
  setup: () => ({ syntax: [pair('++', 'insert', isCode)] }),
})

/** `++i or i++`, `++n in C++`. */
function isCode(first: string, last: string): boolean {
  const name = /^\w+/.exec(first)?.[0]
  return last === name || /^\(?(?:\w+\/)?(?:[Ccgijn]|clang|libc|libstdc|Notepad)$/.test(last)
}
