import { contextKey, defineExtension, type Extension, inlineProcessor, type Loader, view } from '@markweft/core'
import * as z from 'zod/mini'
import { anchorIndex, anchorLinks } from './anchors'
import { directiveRules, withoutOpenDirective } from './directive'
import { expand } from './expand'

/** Gives the text of a file, or `undefined` if there is none. Its path has been resolved from the including file's. */
export type Resolver = Loader<string | undefined>

/** The resolver for one call. It comes before the one in the options. */
export const Includes = contextKey<Resolver>('includes')

/** Options of `include`. */
export interface IncludeOptions {
  /** Without one, here or under the `Includes` key, nothing is read. */
  resolver?: Resolver | undefined
  /** What stands around a path. Default `!!!include(` and `)!!!`. */
  marker?: { open: string; close: string } | undefined
  /** Also reads `:[label](path)`. Default false. */
  linkSyntax?: boolean | undefined
  /** `report` (the default) shows the directive and adds a diagnostic; `throw` ends the call with an `IncludeError`. */
  onError?: 'report' | 'throw' | undefined
  /** Includes within includes. Default 16, at most 64. */
  maxDepth?: number | undefined
  /** Characters of all includes together, each time that they are used. Default 4,000,000. */
  maxSize?: number | undefined
}

const markerPart = z.string().check(z.regex(/^\S(?:.*\S)?$/, 'expected text without white space around it'))

/** Puts other files' content in the place of `!!!include(path)!!!`. */
export const include: (options?: IncludeOptions) => Extension = defineExtension({
  name: 'include',
  options: z.strictObject({
    resolver: z.optional(z.custom<Resolver>((value) => typeof value === 'function', 'expected a function')),
    marker: z.optional(z.strictObject({ open: markerPart, close: markerPart })),
    linkSyntax: z.optional(z.boolean()),
    onError: z.optional(z.enum(['report', 'throw'])),
    maxDepth: z.optional(z.int().check(z.gte(1), z.lte(64))),
    maxSize: z.optional(z.number().check(z.positive())),
  }),
  setup({ resolver, marker = { open: '!!!include(', close: ')!!!' }, linkSyntax = false, ...rest }) {
    const { onError = 'report', maxDepth = 16, maxSize = 4_000_000 } = rest
    const loader: Loader<string> = (path, context) => {
      const resolve = context.get(Includes) ?? resolver
      if (!resolve) throw new Error('there is no resolver; give one in the options, or under the `Includes` key')
      const text = resolve(path, context)
      return typeof text === 'object' && text !== null && 'then' in text ? text.then(found) : found(text)
    }
    return {
      syntax: directiveRules(marker, linkSyntax),
      transforms: [
        { first: true, blocks: (tree, context) => expand(tree, context, { loader, onError, maxDepth, maxSize }) },
      ],
      indexes: [anchorIndex],
      views: [
        view({ type: 'include', render: (node) => node.value }),
        inlineProcessor({ type: 'inlineInclude', render: (node) => node.value }),
        anchorLinks,
      ],
      repair: (tail) => withoutOpenDirective(tail, marker),
    }
  },
})

function found(text: string | undefined): string {
  if (typeof text === 'string') return text
  throw new Error(text === undefined || text === null ? 'there is no such file' : 'the resolver must give a string')
}
