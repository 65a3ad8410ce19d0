import { type CallContext, checkOptions, defineExtension, type PreambleRule, type Schema, view } from '@markweft/core'
import * as z from 'zod/mini'
import { type FrontMatter, frontMatterIndex, type Json } from './front-matter-index'
import { readYaml, toJson } from './yaml'

/** A first line, after any comments, that reads `key:`. */
const startsWithKey = /^(?:#.*[\r\n]\s*)*[\p{L}\p{N}_$"'-][^\s:]*:(?:\s|$)/u
/** Text that may yet get there. */
const couldStartWithKey = /^(?:#.*[\r\n]\s*)*(?:#.*|[\p{L}\p{N}_$"'-][^\s:]*)?$/u

/** YAML between two `---` lines at the start of a document. It is not shown, and stands in `document.data.frontMatter`. */
export const frontMatter = defineExtension({
  name: 'frontMatter',
  options: z.strictObject({
    /** A zod schema, or any other synchronous Standard Schema. Its output becomes the front matter. */
    schema: z.optional(z.custom<Schema<unknown, object>>(isSchema, 'expected a schema, such as z.object({ … })')),
  }),
  setup({ schema }) {
    const rule: PreambleRule = {
      kind: 'preamble',
      pattern: /---/,
      close: /---|\.\.\./,
      arriving: (content) => startsWithKey.test(content) || couldStartWithKey.test(content),
      node(value, context) {
        const parsed = read(value, context)
        if (!parsed) return undefined
        const checked = schema ? check(parsed, schema, context) : parsed
        return { type: 'yaml', value, ...(checked && { data: { frontMatter: checked } }) }
      },
    }
    return { syntax: [rule], indexes: [frontMatterIndex], views: [view({ type: 'yaml', render: () => null })] }
  },
})

function isSchema(value: unknown): boolean {
  return Object(value) === value && '~standard' in Object(value)
}

function isRecord(value: Json): value is FrontMatter {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** The mapping that a text holds. Anything else is Markdown between two rules. */
function read(source: string, context: CallContext): FrontMatter | undefined {
  if (source === '') return {}
  if (/^[ \t]*(?:[\r\n]|$)/.test(source)) return undefined
  const onProto = () =>
    context.report({ code: 'front-matter-key', message: 'The key `__proto__` is left out of the front matter.' })
  try {
    const value = toJson(readYaml(source, 2), 10_000 + 10 * source.length, onProto)
    return isRecord(value) ? value : undefined
  } catch (error) {
    if (!startsWithKey.test(source)) return undefined
    const message = `The front matter is shown as Markdown, since it cannot be read as YAML: ${reasonOf(error)}.`
    context.report({ code: 'front-matter-syntax', message })
    return undefined
  }
}

function check(value: FrontMatter, schema: Schema<unknown, object>, context: CallContext): FrontMatter | undefined {
  try {
    const output = toJson(checkOptions('front matter', schema, value), Infinity, () => {})
    if (isRecord(output)) return output
    throw new Error('the schema must give an object.')
  } catch (error) {
    const reason = reasonOf(error).replace('Bad options for front matter: ', '')
    const message = `The front matter does not fit its schema: ${reason}`
    context.report({ code: 'front-matter-schema', severity: 'error', message })
    return undefined
  }
}

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
