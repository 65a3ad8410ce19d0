const words = (list: string) => new Set(list.split(' '))

export const tableParts = words('caption colgroup col thead tbody tfoot tr td th')
export const blockTags = new Set([
  ...words('p div center section blockquote pre hr h1 h2 h3 h4 h5 h6 ul ol li dl dt dd'),
  ...words('details summary figure figcaption table'),
  ...tableParts,
])
export const inlineTags = new Set([
  ...words('a img picture source br wbr span b strong i em dfn s strike del ins u mark small sub sup'),
  ...words('code tt kbd samp var q cite abbr time bdo ruby rt rp'),
])
export const voidTags = words('br wbr hr img source col')

const any = /^/
const size = /^\d{1,5}(?:\.\d+)?(?:%|px)?$/
const count = /^[1-9]\d{0,2}$/
/** Not the ids of the notes, nor names such as `__DATA__` and `$`, which scripts look for on `window`. */
const id = /^(?!__|\$|user-content-fn|footnote-label$)\S+$/
const everywhere = { id, title: any, lang: /^[a-z][a-z\d-]*$/i, dir: /^(?:ltr|rtl|auto)$/i }
const aligned = { ...everywhere, align: /^(?:left|center|right|justify)$/i }
const row = { ...aligned, valign: /^(?:top|middle|bottom|baseline)$/i }
const cell = { ...row, width: size, height: size, colspan: count, rowspan: count }

const byTag: Record<string, Record<string, RegExp>> = {
  img: { ...everywhere, width: size, height: size, align: /^(?:left|center|right|top|middle|bottom)$/i },
  details: { ...aligned, open: any },
  ol: { ...aligned, reversed: any, type: /^[1aAiI]$/ },
  li: { ...aligned, value: /^\d{1,9}$/ },
  table: { ...aligned, width: size },
  tr: row,
  td: cell,
  th: cell,
}

/** The attributes of a tag that go into `data.attributes`. A `name` never does: it could shadow part of `document`. */
export function allowedAttributes(tag: string, given: ReadonlyMap<string, string>): Record<string, string> | undefined {
  if (given.size === 0) return undefined
  const patterns: Record<string, RegExp> = byTag[tag] ?? (blockTags.has(tag) ? aligned : everywhere)
  let kept: Record<string, string> | undefined
  for (const [written, value] of given) {
    const key = tag === 'a' && written === 'name' ? 'id' : written
    if (!Object.hasOwn(patterns, key) || !patterns[key]?.test(value)) continue
    kept ??= {}
    kept[key] ??= /^(?:v?align|dir)$/.test(key) ? value.toLowerCase() : value
  }
  return kept
}
