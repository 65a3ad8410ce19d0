import type { Glyphs } from '../style/glyphs'
import { type Alignment, type AnsiBlock, type Area, leadOf } from './block'
import { aligned, indent, paragraph, rule, stack, tinted } from './flow'
import { type AnsiInline, Span, StyledText } from './inline'
import { extentOf } from './wrap'

/** A table cell that holds phrasing content, and so can be measured without being laid out. */
export interface Cell extends AnsiBlock {
  readonly content: AnsiInline
}

/** A table row. Outside a table, its cells stand below each other. */
export interface Row extends AnsiBlock {
  readonly cells: readonly AnsiBlock[]
}

export interface TableLook {
  readonly glyphs: Glyphs
  readonly border: string
  readonly header: string
}

interface Extent {
  least: number
  most: number
}

type Cells = readonly AnsiBlock[]

/** A column narrower than this wraps after nearly every word or ideograph. */
const readable = 10

export function cell(content: AnsiInline): Cell {
  return { ...paragraph(content), content }
}

export function row(cells: Cells): Row {
  return { layout: (area) => stack(cells, true).layout(area), cells }
}

function isCell(block: AnsiBlock): block is Cell {
  return 'content' in block
}

export function isRow(block: AnsiBlock): block is Row {
  return 'cells' in block
}

/** A grid whose first row is its header, or one record for each row where the columns cannot hold their words. */
export function table(rows: readonly Cells[], align: ReadonlyArray<Alignment | null>, look: TableLook): AnsiBlock {
  return {
    layout(area) {
      const columns: Extent[] = []
      const extents = rows.map((cells) => cells.map((block) => measure(block, area)))
      for (const cells of extents) {
        for (const [index, { least, most }] of cells.entries()) {
          const known = columns[index] ?? { least: 1, most: 1 }
          columns[index] = { least: Math.max(known.least, least), most: Math.max(known.most, most) }
        }
      }
      if (columns.length === 0) return
      const labelWidths = extents[0]?.map(({ most }) => most) ?? []
      const widths = share(columns, area.width - 3 * columns.length - 1)
      if (!widths) return records(rows, labelWidths, look, area)
      const headed = rows.length === 1 || labelWidths.some((width) => width > 0)
      grid(headed ? rows : rows.slice(1), headed, widths, align, look, area)
    },
  }
}

function linesOf(block: AnsiBlock | undefined, area: Area, width: number): Array<[string, number]> {
  const lines: Array<[string, number]> = []
  const narrowest = Math.min(area.narrowest, 4)
  block?.layout({ width, narrowest, pen: area.pen, align: 'left', write: (line, cells) => lines.push([line, cells]) })
  return lines
}

/** Remembers what blocks measured, since a table within a table would otherwise double the work at every level. */
const measured = new WeakMap<AnsiBlock, Extent>()

function measure(block: AnsiBlock, area: Area): Extent {
  if (isCell(block)) return extentOf(new StyledText(block.content, area.pen))
  let extent = measured.get(block)
  if (!extent) {
    const most = linesOf(block, area, Infinity).reduce((widest, [, cells]) => Math.max(widest, cells), 0)
    extent = { least: Math.min(most, 2 * readable), most }
    measured.set(block, extent)
  }
  return extent
}

/** Gives each column its longest word, then raises the narrowest first, so that short columns never wrap. */
function share(columns: readonly Extent[], room: number): number[] | undefined {
  const upTo = (level: number) => columns.map(({ least, most }) => Math.max(least, Math.min(most, level)))
  const total = (widths: number[]) => widths.reduce((sum, width) => sum + width, 0)
  if (total(upTo(Infinity)) <= room) return upTo(Infinity)
  let level = Math.min(readable, Math.max(Math.floor(room / columns.length), readable / 2))
  if (total(upTo(level)) > room) return undefined
  for (let step = 2 ** Math.ceil(Math.log2(room)); step >= 1; step /= 2) {
    if (total(upTo(level + step)) <= room) level += step
  }
  const wider = upTo(level + 1)
  let spare = room - total(upTo(level))
  return upTo(level).map((width, index) => (wider[index] !== width && spare-- > 0 ? width + 1 : width))
}

function grid(
  rows: readonly Cells[],
  headed: boolean,
  widths: readonly number[],
  align: ReadonlyArray<Alignment | null>,
  { glyphs, border, header }: TableLook,
  area: Area,
): void {
  const size = widths.reduce((sum, width) => sum + width + 3, 1)
  const lead = ' '.repeat(leadOf(area.align, area.width - size))
  const write = (line: string) => area.write(lead + line, lead.length + size)
  const pen = area.pen.with(border)
  const [top = '', inner = '', bottom = ''] = glyphs.joints.map(([left, joint, right]) =>
    pen.paint(left + widths.map((width) => glyphs.rule.repeat(width + 2)).join(joint) + right),
  )
  const bar = pen.paint(glyphs.bar)
  const headerArea = { ...area, pen: area.pen.with(header) }
  const laidOut = rows.map((cells, index) =>
    widths.map((width, column) => linesOf(cells[column], headed && index === 0 ? headerArea : area, width)),
  )
  // Where a row takes several lines, only a border tells it from the next.
  const ruled = laidOut.some((cells, index) => (index > 0 || !headed) && cells.some((lines) => lines.length > 1))
  write(top)
  for (const [index, cells] of laidOut.entries()) {
    if (index > 0 && (ruled || (headed && index === 1))) write(inner)
    const height = cells.reduce((tallest, lines) => Math.max(tallest, lines.length), 1)
    for (let depth = 0; depth < height; depth++) {
      let line = bar
      for (const [column, width] of widths.entries()) {
        const [text, used] = cells[column]?.[depth] ?? ['', 0]
        const spare = Math.max(width - used, 0)
        const before = leadOf(align[column] ?? 'left', spare)
        line += ' '.repeat(before + 1) + text + ' '.repeat(spare - before + 1) + bar
      }
      write(line)
    }
  }
  write(bottom)
}

/** Repeating a longer label in every record would bury the values, and let a small table fill the screen. */
const longestLabel = 200

function records([head = [], ...body]: readonly Cells[], labelWidths: number[], look: TableLook, area: Area): void {
  const line = rule(look.glyphs.rule, look.border)
  const size = labelWidths.reduce((widest, width) => Math.max(widest, width), 0)
  const beside = size + 2 <= area.width * 0.4
  const field = (value: AnsiBlock, column: number, first: boolean): AnsiBlock => {
    const label = head[column]
    const width = labelWidths[column] ?? 0
    if (!label || size === 0 || (width > longestLabel && !first)) return value
    if (!beside || !isCell(label)) return stack([tinted(label, look.header), indent(value, '  ')], true)
    return indent(value, [new Span(label.content, look.header), ' '.repeat(size - width + 2)])
  }
  const blocks = body.flatMap((cells, index) => {
    const all = index === 0 ? [...cells, ...head.slice(cells.length).map(() => cell(''))] : cells
    return [...all.map((value, column) => field(value, column, index === 0)), line]
  })
  const content = body.length > 0 ? blocks : [tinted(row(head), look.header), line]
  aligned(stack([line, ...content], true), 'left').layout(area)
}
