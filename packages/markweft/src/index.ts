export { type ConvertOptions, toAnsi, toAnsiAsync, toHtml, toHtmlAsync, toText, toTextAsync } from './convert'
export { type StandardOptions, standard } from './standard'
