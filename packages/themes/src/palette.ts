import { contrast, mix, readable } from './color'

/** The colours of a theme in one scheme, each `#rgb` or `#rrggbb`. */
export interface Palette {
  /** The page. */
  readonly background: string
  /** Behind code, and table stripes. */
  readonly surface: string
  /** A wash of the accent, behind quotes, headings and marked lines. */
  readonly tint: string
  readonly border: string
  readonly text: string
  readonly heading: string
  /** Quotes, captions and footnotes. */
  readonly muted: string
  /** Bars, rules and ornaments. It never colours text. */
  readonly accent: string
  /** The accent where it colours text or lies behind it. */
  readonly link: string
  /** Behind marked text. */
  readonly mark: string
  readonly note: string
  readonly tip: string
  readonly important: string
  readonly warning: string
  readonly caution: string
}

const starts = {
  light: { background: '#ffffff', text: '#272b31', accent: '#24292f', tint: 0.09, surface: 0.04, mark: 0.35 },
  dark: { background: '#101318', text: '#d8dde4', accent: '#f0f6fc', tint: 0.12, surface: 0.05, mark: 0.22 },
}

const alertHues = {
  light: { note: '#1a6fe0', tip: '#178a45', important: '#8548e0', warning: '#b87400', caution: '#d92f35' },
  dark: { note: '#6aaeff', tip: '#56cc80', important: '#bb98ff', warning: '#e8b448', caution: '#ff857f' },
}

/** The share of an alert's colour in its background. */
export const alertWash = 0.07

/** Derives the colours that are not given from those that are, so that derived text meets WCAG AA. */
export function completePalette(scheme: 'light' | 'dark', given: Partial<Palette>): Palette {
  const { background = starts[scheme].background, accent = starts[scheme].accent } = given
  const tone = contrast(background, '#000') > contrast(background, '#fff') ? 'light' : 'dark'
  const start = starts[tone]
  const text = given.text ?? readable(start.text, [background])
  const surface = given.surface ?? mix(background, mix(text, accent, 0.35), start.surface)
  const tint = given.tint ?? mix(background, accent, start.tint)
  const mark = given.mark ?? mix(background, '#ffd52e', start.mark)
  const hues = alertHues[tone]
  // No alert's background is further from the page's than this, whatever its colour.
  const wash = mix(background, tone === 'light' ? '#000' : '#fff', alertWash)
  const grounds = [background, surface, tint, wash]
  return {
    background,
    surface,
    tint,
    border: given.border ?? mix(background, mix(text, accent, 0.3), 0.2),
    text: given.text ?? readable(text, [...grounds, mark]),
    heading: given.heading ?? readable(mix(text, tone === 'light' ? '#000' : '#fff', 0.45), grounds),
    muted: given.muted ?? readable(mix(text, background, 0.27), grounds),
    accent,
    link: given.link ?? readable(accent, grounds),
    mark,
    note: given.note ?? readable(hues.note, grounds),
    tip: given.tip ?? readable(hues.tip, grounds),
    important: given.important ?? readable(hues.important, grounds),
    warning: given.warning ?? readable(hues.warning, grounds),
    caution: given.caution ?? readable(hues.caution, grounds),
  }
}
