import type { Rules } from './scope'

export const headingRules: Rules = {
  'h1, h2, h3, h4, h5, h6': `box-sizing: border-box; max-inline-size: 100%;
    margin: calc($space * 1.6) 0 calc($space * .7); color: $heading;
    font-family: $heading-font; font-weight: $heading-weight; line-height: 1.3`,
  h1: 'margin-block: calc($space * 2.2) calc($space * 1.2); font-size: $h1-size; line-height: 1.2',
  h2: 'margin-block: calc($space * 2.2) $space; font-size: $h2-size',
  h3: 'font-size: $h3-size',
  h4: 'font-size: $h4-size',
  h5: 'font-size: 1em',
  h6: 'color: $muted; font-size: .875em',
}

const ornament = 'content: ""; display: inline-block; margin-inline-end: .5em;'
/** Headings repeat their hashes only to the eye: the empty alternative keeps them from a screen reader. */
const hashes = (level: number) => `content: "${'#'.repeat(level)} " / ""; color: $muted; font-weight: 400`

export const headingStyles = {
  plain: {
    'h1, h2': 'letter-spacing: -.015em',
    h2: 'margin-block-start: calc($space * 2.8)',
    'h4, h5, h6': 'font-weight: 600',
  },
  ruled: {
    'h1, h2': 'padding-block-end: .3em; border-block-end: 1px solid $border',
  },
  tab: {
    'h1, h3': 'color: $link',
    h2: `inline-size: fit-content; padding: .3em .8em .25em; border-radius: $radius $radius 0 0; background: $link;
      color: $background; font-size: calc($h2-size * .85); border-block-end: 3px solid $accent`,
    'h2 a[href]': 'color: inherit',
  },
  book: {
    h1: 'padding-block-end: .5em; border-block-end: 4px double $accent; text-align: center',
    h2: 'font-variant-caps: small-caps; letter-spacing: .04em',
    h3: 'font-style: italic; font-weight: 400',
    hr: 'inline-size: 5em; margin-inline: auto; border-color: $accent',
  },
  pill: {
    'h1, h2, h3': 'color: $link',
    'h1::after': `content: ""; display: block; block-size: 4px; margin-block-start: .4em; border-radius: 2px;
      background: linear-gradient(90deg, $accent, oklch(from $accent l c calc(h + 60)), oklch(from $accent .8 c calc(h + 130)))`,
    h2: `inline-size: fit-content; padding: .3em .9em; border-radius: 1em; background: $tint;
      font-size: calc($h2-size * .9)`,
  },
  centered: {
    'h1, h2': 'text-align: center; letter-spacing: .01em',
    'h2, h3': 'color: $link',
    'h2::after': `content: ""; display: block; inline-size: 2em; block-size: 3px; margin: .4em auto 0;
      border-radius: 2px; background: $accent`,
    hr: 'inline-size: 40%; margin-inline: auto; border-block-start: 3px dotted $accent',
  },
  bar: {
    h1: 'color: $link',
    h2: 'padding-inline-start: .55em; border-inline-start: .28em solid $accent',
    h3: 'padding-inline-start: .6em; border-inline-start: 2px solid $accent',
  },
  masthead: {
    h1: 'padding-block-start: .35em; border-block-start: .2em solid $accent; letter-spacing: -.02em',
    h2: 'padding-block-start: .4em; border-block-start: 1px solid $accent; color: $link',
    h3: 'font-size: 1em; letter-spacing: .06em; text-transform: uppercase',
  },
  glow: {
    h1: 'color: $link',
    'h2, h3::before': `${ornament} inline-size: .42em; block-size: .42em; margin-inline: .2em .65em;
      border-radius: 50%; background: $accent; vertical-align: .14em`,
    'h2::before': 'box-shadow: 0 0 0 .18em color-mix(in srgb, $accent 22%, transparent), 0 0 .7em .1em $accent',
    hr: 'block-size: 1px; border: 0; background: linear-gradient(90deg, transparent, $accent, transparent)',
  },
  band: {
    h1: 'padding: .55em .6em; border-radius: $radius; background: $link; color: $background',
    'h1 a[href]': 'color: inherit',
    h2: `padding: .35em .6em; border-block-end: 2px solid $accent; background: $tint; color: $link;
      font-size: calc($h2-size * .92)`,
    'h3::before': `${ornament} inline-size: .45em; block-size: .45em; background: $accent; vertical-align: .12em`,
  },
  diamond: {
    h1: 'color: $link; font-style: italic; text-align: center',
    h2: 'padding-block-end: .25em; border-block-end: 1px dotted $accent; color: $link',
    'h2::before': `${ornament} inline-size: .6em; block-size: .6em; background: $accent; vertical-align: .03em;
      clip-path: polygon(50% 0, 64% 36%, 100% 50%, 64% 64%, 50% 100%, 36% 64%, 0 50%, 36% 36%)`,
    h3: 'font-style: italic',
  },
  marker: {
    'h1, h2': `text-decoration: underline .38em color-mix(in srgb, $accent 38%, transparent);
      text-decoration-skip-ink: none; text-underline-offset: -.2em`,
    h3: 'color: $link',
    hr: 'border-block-start: 2px dashed $accent',
  },
  peak: {
    'h1, h2': 'letter-spacing: -.025em',
    'h1, h2::before': `${ornament} inline-size: 1.05em; block-size: .72em; margin-inline-end: .35em;
      background: $accent; clip-path: polygon(0 100%, 38% 0, 60% 56%, 73% 32%, 100% 100%)`,
    h3: 'color: $link',
  },
  hashes: {
    h1: 'padding-block-end: .4em; border-block-end: 2px solid $accent',
    'h1::before': hashes(1),
    'h2::before': hashes(2),
    'h3::before': hashes(3),
    'h4::before': hashes(4),
    'ul:not([type])': 'list-style-type: square',
    hr: 'border-block-start: 1px dashed $accent',
  },
} satisfies Record<string, Rules>
