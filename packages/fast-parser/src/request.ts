import type { Limits, ParseRequest } from '@markweft/core'

/** What the parser uses of a request. Its time is linear, so nesting is the only limit that it needs. */
export interface Request extends Omit<ParseRequest, 'limits'> {
  limits: Pick<Limits, 'nesting'>
}
