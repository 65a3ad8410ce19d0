export { decodeEntity } from './parse/decode-entity'
export type { BlockMatch, FenceLine, Labels, ParseRequest, Rules } from './parse/parser'
