export { remarkFastParse } from './remark/plugin'
