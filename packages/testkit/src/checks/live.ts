import type { LiveDocument, MarkdownDocument } from '@markweft/core'
import { randomEdits, versionsOf } from '../edits'
import { assertSame, attempt, excerpt, Fault } from '../failure'
import { listDiagnostics, type Subject, shoot } from '../subject'

/** Rounds of loads that lead to further loads. */
const mostRounds = 100
const editsInRow = 5
/** A source of up to this length is streamed a character at a time, and a longer one in this many chunks. */
const mostChunks = 100

/** A live document with a renderer for each back-end. */
class Session {
  readonly live: LiveDocument
  readonly #renderers
  #loads = 0

  constructor(readonly subject: Subject) {
    this.live = subject.pipeline.live(subject.call)
    this.live.onLoad(() => this.#loads++)
    this.#renderers = subject.targets.map((target) => ({ target, renderer: this.live.renderer(target.backend) }))
  }

  /** Renders a frame on each back-end. Its output is read, as a user's would be. */
  frames() {
    return this.#renderers.map(({ target, renderer }) => {
      const { output, diagnostics } = renderer.render()
      return { target, output: target.read(output), diagnostics }
    })
  }

  /** Compares the frames with one-shot renders, once all loads have settled. */
  async compare(when: string): Promise<void> {
    const { source } = this.live
    let parsed: MarkdownDocument | undefined
    for (const { target, output, diagnostics } of await this.#settledFrames()) {
      // Parsing is most of the work, so the back-ends share a document unless that shows a difference.
      const quick = parsed && (await shoot(this.subject, parsed, target))
      if (quick?.output === output && listDiagnostics(quick.diagnostics) === listDiagnostics(diagnostics)) continue
      const fresh = await shoot(this.subject, source, target)
      parsed = fresh.document
      const where = `from a one-shot render on ${target.name}, ${when}.`
      assertSame(`The live output differs ${where}`, source, { live: output, 'one-shot': fresh.output })
      const reports = { live: listDiagnostics(diagnostics), 'one-shot': listDiagnostics(fresh.diagnostics) }
      assertSame(`The live diagnostics differ ${where}`, source, reports)
    }
  }

  async #settledFrames() {
    for (let round = 0; round < mostRounds; round++) {
      const loads = this.#loads
      const frames = this.frames()
      await this.live.idle()
      if (loads === this.#loads) return frames
    }
    throw new Fault('Loads keep starting anew. A loader must be the same function each time.', this.live.source)
  }
}

async function inSession(subject: Subject, run: (session: Session) => Promise<void>): Promise<void> {
  const session = new Session(subject)
  try {
    await run(session)
  } finally {
    session.live.close()
  }
}

/** After each of many edits, a live document renders as its text does in one shot. */
export async function checkEdits(subject: Subject): Promise<void> {
  const sources = subject.samples.map(({ source }) => source)
  const edit = (session: Session, next: string, change: Parameters<LiveDocument['update']>[0] = next) =>
    attempt('A live document', next, () => {
      const when = `after an edit of ${excerpt(session.live.source, 0, 600)}`
      session.live.update(change)
      return session.compare(when)
    })
  await inSession(subject, async (session) => {
    for (const version of sources.flatMap(versionsOf)) await edit(session, version)
    const nextEdit = randomEdits(sources.join('\n\n'), subject.seed)
    await edit(session, sources.join('\n\n'))
    for (let count = 0; count < subject.edits; count++) {
      // Edits wear the syntax away, so every few of them start afresh, from the next samples.
      if (count % editsInRow === 0) {
        const first = (2 * count) / editsInRow
        await edit(session, [0, 1, 2].map((step) => sources[(first + step) % sources.length]).join('\n\n'))
      }
      const { source } = session.live
      const change = nextEdit(source)
      await edit(session, source.slice(0, change.start) + change.text + source.slice(change.end), change)
    }
  })
}

/** Every frame of a stream renders, and the last is the one-shot render. */
export async function checkStreams(subject: Subject): Promise<void> {
  const sources = subject.samples.map(({ source }) => source)
  for (const source of new Set([...sources, sources.join('\n\n')])) {
    await inSession(subject, async (session) => {
      const size = Math.ceil(source.length / mostChunks)
      for (let end = size; end < source.length + size; end += size) {
        await attempt('A stream that has come this far', source.slice(0, end), () => {
          session.live.append(source.slice(end - size, end))
          session.frames()
        })
      }
      await attempt('Ending a stream', source, () => {
        session.live.end()
        return session.compare('at the end of a stream')
      })
    })
  }
}
