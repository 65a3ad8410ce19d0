import { scoped } from './scope'

export const rootRule = `:where(.markweft){color-scheme:$scheme;box-sizing:border-box;min-inline-size:0;padding:$padding;\
background:$background;color:$text;font-family:$font;font-size:$font-size;line-height:$line-height;\
overflow-wrap:break-word;accent-color:$link;-webkit-text-size-adjust:100%;text-size-adjust:100%}\n`

/** What must hold whichever styles a theme has chosen. */
export function lastRules(): string {
  const screen = scoped({
    '.markweft > :first-child, :is(blockquote, li, dd, .markweft-container) > :first-child': 'margin-block-start: 0',
    ':is(.markweft, blockquote, dd, details, .markweft-alert, .markweft-container) > :last-child':
      'margin-block-end: 0',
    '[align=left]': 'text-align: left',
    '[align=right]': 'text-align: right',
    '[align=center]': 'text-align: center',
    ':is(h1, h2, h3, table)[align=center], [align=center] > :is(h1, h2, h3, table)': 'margin-inline: auto',
    ':is(h1, h2, h3, table)[align=right], [align=right] > :is(h1, h2, h3, table)': 'margin-left: auto',
    '.sr-only': `position: absolute; inline-size: 1px; block-size: 1px; min-inline-size: 0; margin: 0; padding: 0;
      border: 0; overflow: hidden; clip-path: inset(50%); white-space: nowrap`,
    '[hidden]:not([hidden=until-found])': 'display: none',
  })
  const paper = scoped({
    'pre > code': 'inline-size: auto; white-space: pre-wrap',
    'h1, h2, h3, h4, h5, h6': 'break-after: avoid',
    'tr, figure, .markweft-alert': 'break-inside: avoid',
  })
  return `${screen}@media print{\n:where(.markweft){color-scheme:light;print-color-adjust:exact}\n${paper}}\n`
}
