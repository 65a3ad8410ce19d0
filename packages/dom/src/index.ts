export { type DomOptions, type DomTools, dom } from './dom'
