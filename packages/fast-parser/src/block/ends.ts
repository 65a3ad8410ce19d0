import type { Point } from 'unist'
import { copyPoint } from '../content'
import type { Cursor } from './cursor'

/**
 * Tracks where micromark ends containers. One ends at the first of the line endings that come before its close,
 * looking back over indentation only. A list item also looks back over the markers of quotes. Neither looks back
 * over the indentation of a footnote.
 */
export class Ends {
  private container: Point | undefined = undefined
  private item: Point | undefined = undefined
  /** Whether this line's prefix has a quote's marker, or a footnote's indentation, that is not yet accounted for. */
  quoted = false
  indented = false

  /** Nothing before this place can be an end. */
  reset(): void {
    this.container = undefined
    this.item = undefined
  }

  /** Accounts for this line's prefix. A container that closes before that does not see it. */
  passPrefix(): void {
    if (this.indented) this.reset()
    else if (this.quoted) this.container = undefined
    this.quoted = false
    this.indented = false
  }

  /** Accounts for the line's ending. */
  passLine(cursor: Cursor, blank: boolean): void {
    this.passPrefix()
    if (!blank) this.reset()
    this.container ??= cursor.point(cursor.end)
    this.item ??= this.container
  }

  ofItem(fallback: Point): Point {
    return copyPoint(this.item ?? fallback)
  }

  ofContainer(fallback: Point): Point {
    this.item = this.container
    return copyPoint(this.container ?? fallback)
  }
}
