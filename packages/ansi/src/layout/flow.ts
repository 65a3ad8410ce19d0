import { type Alignment, type AnsiBlock, type Area, leadOf } from './block'
import { type AnsiInline, StyledText } from './inline'
import { wrap } from './wrap'

/** The length of a rule where lines have no limit. */
const unboundedRule = 80

export function paragraph(content: AnsiInline): AnsiBlock {
  return {
    layout(area) {
      const styled = new StyledText(content, area.pen)
      wrap(styled, area.width, (start, end) => {
        const cells = styled.width(start, end)
        const lead = cells && leadOf(area.align, area.width - cells)
        area.write(lead ? ' '.repeat(lead) + styled.slice(start, end) : styled.slice(start, end), lead + cells)
      })
    },
  }
}

/** Blocks below each other. One that has no lines leaves no gap. */
export function stack(blocks: readonly AnsiBlock[], tight = false): AnsiBlock {
  if (blocks.length === 1 && blocks[0]) return blocks[0]
  return {
    layout(area) {
      let written = false
      let gap = false
      const write = (line: string, cells: number) => {
        if (gap) area.write('', 0)
        gap = false
        written = true
        area.write(line, cells)
      }
      const inner = tight ? area : { ...area, write }
      for (const block of blocks) {
        gap = written
        block.layout(inner)
      }
    },
  }
}

/** A block behind a prefix: `first` on its first line, and `rest`, or else spaces, on the others. */
export function indent(block: AnsiBlock, first: AnsiInline, rest?: AnsiInline): AnsiBlock {
  return {
    layout(area) {
      const head = marginOf(first, area)
      const tail = rest === undefined ? blankMargin : rest === first ? head : marginOf(rest, area)
      const size = Math.max(head.cells, tail.cells)
      if (area.width - size < area.narrowest) {
        // Too deep to indent any further. A marker still says something, so it gets a line of its own.
        if (head !== tail && head.cells > 0) paragraph(first).layout(area)
        return block.layout(area)
      }
      const headText = head.text + ' '.repeat(size - head.cells)
      const tailText = tail.text + ' '.repeat(size - tail.cells)
      let started = false
      const write = (line: string, cells: number) => {
        const margin = started ? tail : head
        if (line === '') area.write(margin.bare, margin.bareCells)
        else area.write((started ? tailText : headText) + line, size + cells)
        started = true
      }
      block.layout({ ...area, width: area.width - size, write })
      if (!started && head.bareCells > 0) write('', 0)
    },
  }
}

/** A prefix, and the same without the spaces at its end. */
interface Margin {
  text: string
  cells: number
  bare: string
  bareCells: number
}

const blankMargin: Margin = { text: '', cells: 0, bare: '', bareCells: 0 }

function marginOf(content: AnsiInline, area: Area): Margin {
  const styled = new StyledText(content, area.pen, true)
  const end = styled.text.trimEnd().length
  const bare = styled.slice(0, end)
  return { text: bare + styled.slice(end), cells: styled.width(), bare, bareCells: styled.width(0, end) }
}

/** A block with a further style on all its text. */
export function tinted(block: AnsiBlock, sequence: string): AnsiBlock {
  return sequence ? { layout: (area) => block.layout({ ...area, pen: area.pen.with(sequence) }) } : block
}

export function aligned(block: AnsiBlock, align: Alignment): AnsiBlock {
  return { layout: (area) => block.layout({ ...area, align }) }
}

export function rule(glyph: string, sequence: string, longest = Infinity): AnsiBlock {
  return {
    layout(area) {
      const cells = Math.min(longest, area.width === Infinity ? unboundedRule : area.width)
      area.write(area.pen.with(sequence).paint(glyph.repeat(cells)), cells)
    },
  }
}

/** A block with a rule below it, as long as its longest line. */
export function underlined(block: AnsiBlock, glyph: string, sequence: string): AnsiBlock {
  return {
    layout(area) {
      let longest = 0
      const write = (line: string, cells: number) => {
        const lead = leadOf(area.align, area.width - cells)
        longest = Math.max(longest, cells)
        area.write(line && ' '.repeat(lead) + line, lead + cells)
      }
      block.layout({ ...area, align: 'left', write })
      if (longest > 0) rule(glyph, sequence, longest).layout({ ...area, write })
    },
  }
}

/** A block whose last line runs on as a rule, up to the margin. */
export function trailed(block: AnsiBlock, glyph: string, sequence: string): AnsiBlock {
  return {
    layout(area) {
      if (area.align !== 'left') return block.layout(area)
      let last: [line: string, cells: number] | undefined
      const write = (line: string, cells: number) => {
        if (last) area.write(...last)
        last = [line, cells]
      }
      block.layout({ ...area, write })
      if (!last) return
      const [line, cells] = last
      // Some terminals draw a pictograph wider than it counts, so each leaves a cell spare.
      const spare = line.match(/(?!\p{Emoji_Presentation})\p{Extended_Pictographic}/gu)?.length ?? 0
      const length = (area.width === Infinity ? unboundedRule : area.width) - cells - 1 - spare
      if (length < 2) area.write(line, cells)
      else area.write(`${line} ${area.pen.with(sequence).paint(glyph.repeat(length))}`, cells + 1 + length)
    },
  }
}
