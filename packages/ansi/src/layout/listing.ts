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
          let before = margin(sign)
          const after = margin(continued)
          wrap(styled, room, (start, end) => {
            area.write(before + styled.slice(start, end), size + styled.width(start, end))
            before = after
          })
        }
      }
    },
  }
}
