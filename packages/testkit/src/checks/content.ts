import { excerpt, Fault } from '../failure'
import { placesFor, specimens, wordsIn } from '../specimens'
import { type Subject, shoot } from '../subject'

/** No content vanishes, changes places, or is glued to its neighbour. */
export async function checkContent(subject: Subject): Promise<void> {
  for (const target of subject.targets) {
    for (const [name, source] of Object.entries(specimens)) {
      const { output } = await shoot(subject, source, target)
      const fault = (what: string) => new Fault(`In ${name}, ${what}.\noutput:   ${excerpt(output, 0, 400)}`, source)
      let from = 0
      for (let number = 1; number <= wordsIn(source); number++) {
        const word = new RegExp(`word${number}(?!\\d)`)
        const at = output.slice(from).search(word)
        if (at < 0) throw fault(`"word${number}" is ${word.test(output) ? 'out of order' : 'missing'}`)
        from += at
      }
      const glued = /word\d+word\d+/.exec(output)
      if (glued) throw fault(`nothing parts "${glued[0]}"`)
    }
  }
}

/** Wherever a document holds the output format's own markup, it does not come out as it went in. */
export async function checkEscaping(subject: Subject & { readonly unsafe: readonly string[] }): Promise<void> {
  const empty = subject.pipeline.parse('')
  for (const target of subject.targets) {
    for (const value of subject.unsafe) {
      for (const [place, node] of Object.entries(placesFor(value))) {
        const { output } = await shoot(subject, { ...empty, tree: { type: 'root', children: [node] } }, target)
        if (output.includes(value)) {
          throw new Fault(`${excerpt(value)} in ${place} is not escaped.\noutput:   ${excerpt(output)}`)
        }
      }
    }
  }
}
