import type { Rules } from './scope'

export const quoteRules: Rules = {
  blockquote: 'padding: 0 1em; border: 0; border-inline-start: .25em solid $border; color: $muted',
}

const box = 'padding: calc($space * .75) 1.1em;'

export const quoteStyles = {
  bar: {},
  hairline: {
    blockquote: 'padding-inline: 1.4em 0; border-inline-start: 1px solid $accent',
  },
  tinted: {
    blockquote: `${box} border-color: $accent; border-start-end-radius: $radius; border-end-end-radius: $radius;
      background: $tint; color: $text`,
  },
  card: {
    blockquote: `${box} border: 0; border-radius: $radius; background: $tint; color: $text`,
    '.markweft blockquote > blockquote': 'background: $background',
  },
  bubble: {
    blockquote: `${box} border: 1.5px solid $accent; border-radius: calc($radius * 1.4); border-end-start-radius: 0;
      color: $text`,
  },
  outlined: {
    blockquote: `${box} border: 1px solid $border; border-inline-start: .25em solid $accent; border-radius: $radius`,
  },
  dashed: {
    blockquote: `${box} border: 1px dashed $accent; border-radius: $radius`,
  },
  rules: {
    blockquote: `${box} margin: calc($space * 1.5) 6%; border: 0; border-block: 1px solid $border; color: $text;
      font-style: italic`,
    'blockquote em': 'font-style: normal',
  },
  marks: {
    blockquote: `position: relative; padding-block: .2em; padding-inline: 2.6em 0; border: 0; font-family: $heading-font;
      font-style: italic`,
    'blockquote::before': `content: "\\201C" / ""; position: absolute; inset-block-start: 0; inset-inline-start: .05em;
      block-size: .5em; color: $accent; font: 700 3.4em / 1 Georgia, serif`,
    'blockquote em': 'font-style: normal',
  },
} satisfies Record<string, Rules>
