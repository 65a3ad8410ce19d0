import type { Limits } from '@markweft/core'
import type { ParseRequest } from '@markweft/core/parser'

/** What the parser uses of a request. Its time is linear, so it needs only the limits that guard the stack and memory. */
export interface Request extends Omit<ParseRequest, 'limits'> {
  limits: Pick<Limits, 'nesting' | 'nodes' | 'paragraphWork'>
}
