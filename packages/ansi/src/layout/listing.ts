import type { AnsiBlock } from './block'
import { type AnsiInline, paintSimple, StyledText } from './inline'
import { wrap } from './wrap'

/** A line of code, with a sign of one cell for the gutter. */
export interface ListingLine {
  content: AnsiInline
  sign?: AnsiInline | undefined
}

const gutter = 2

/** Lines that keep their spaces. With a sign for `continued`, long ones wrap; without, they stay whole. */
export function listing(lines: readonly ListingLine[], continued: AnsiInline | undefined): AnsiBlock {
  return {
    layout(area) {
      const size = area.width - gutter < area.narrowest ? 0 : gutter
      const room = area.width - size
      const margin = (sign: AnsiInline | undefined) =>
        size === 0 ? '' : sign ? `${new StyledText(sign, area.pen).slice()} ` : '  '
      for (const { content, sign } of lines) {
        const simple = paintSimple(content, area.pen, room)
        if (simple) {
          area.write(simple[0] && margin(sign) + simple[0], simple[1] && size + simple[1])
          continue
        }
        const styled = new StyledText(content, area.pen, true)
        const cells = styled.width()
        if (styled.text === '') area.write('', 0)
        else if (continued === undefined || (cells <= room && !styled.cells))
          area.write(margin(sign) + styled.slice(), size + cells)
        else {
          // The rest keeps the line's indentation, so that the shape of the code stays.
          const hang = Math.min(Math.max(styled.text.search(/[^ ]/), 0), Math.floor(room / 3))
          const write = (start: number, end: number) => {
            const before = start > 0 ? margin(continued) + ' '.repeat(hang) : margin(sign)
            area.write(before + styled.slice(start, end), size + (start > 0 ? hang : 0) + styled.width(start, end))
          }
          wrap(styled, room, write, hang)
        }
      }
    },
  }
}
