/** The styles in force at some point, outermost first. Pens are shared, so equal looks are the same object. */
export class Pen {
  readonly #sequences: readonly string[]
  readonly #open: string
  readonly #inner = new Map<string, Pen>()

  constructor(sequences: readonly string[] = []) {
    this.#sequences = sequences
    this.#open = sequences.join('')
  }

  /** The pen for content that also has this style. */
  with(sequence: string): Pen {
    if (sequence === '') return this
    let pen = this.#inner.get(sequence)
    if (!pen) {
      pen = new Pen([...this.#sequences.filter((other) => other !== sequence), sequence])
      this.#inner.set(sequence, pen)
    }
    return pen
  }

  /** Text that opens and closes its own styles, so that it can stand on any line. */
  paint(text: string): string {
    return this.#open === '' || text === '' ? text : `${this.#open}${text}\x1b[0m`
  }
}
