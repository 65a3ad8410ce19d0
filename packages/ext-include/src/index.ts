export type { Include, InlineInclude } from './directive'
export { type IncludeOptions, Includes, include, type Resolver } from './include'
export { IncludeError } from './include-error'
