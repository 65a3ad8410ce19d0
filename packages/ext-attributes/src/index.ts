export { type AttributesOptions, attributes } from './attributes'
