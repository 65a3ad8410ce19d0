import type { Pen } from './pen'

/** Where lines stand between the margins. */
export type Alignment = 'left' | 'center' | 'right'

/** The room that a block is laid out in, and where its lines go. */
export interface Area {
  readonly width: number
  /** The width below which nested blocks stop indenting. */
  readonly narrowest: number
  readonly pen: Pen
  readonly align: Alignment
  /** Takes a finished line, and the cells that it fills. */
  write(line: string, cells: number): void
}

/** A block in a terminal. It is laid out once its width is known. Only the tools make one. */
export interface AnsiBlock {
  layout(area: Area): void
}

/** The spaces before content that leaves `spare` cells free. */
export function leadOf(align: Alignment, spare: number): number {
  if (align === 'left' || spare <= 0 || spare === Infinity) return 0
  return align === 'right' ? spare : spare >> 1
}
