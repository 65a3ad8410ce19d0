import type { Limits } from '@markweft/core'
import type { ParseRequest } from '@markweft/core/parser'

/** What the parser uses of a request. Its time is linear, so nesting is the only limit that it needs. */
export interface Request extends Omit<ParseRequest, 'limits'> {
  limits: Pick<Limits, 'nesting'>
}
