import type { Pipeline } from '@markweft/core'
import { assertSame, Fault } from '../failure'
import { listDiagnostics, type Subject, shoot } from '../subject'

/** Sentences that look like syntax and are not. They are the default of `prose`. */
export const ordinaryProse: readonly string[] = Object.freeze([
  'Tickets cost $8 for *kids* and $14 for adults, 20% less in May.',
  'Mix 2:5, start at 08:45:10, ping @desk:east or ann@example.org.',
  'Set $HOME and $PATH, then read $1 and $2.',
  'Dear {name}, the slots are {7}{8} today.',
  'C++ and C++20 both have i++ and std::vector::size.',
  'If a == b and c == d, then x < y, 2^8 is 256 and ~5 is close.',
  'R&D owns shelf [4], room #12 and file_name!',
])

type Compared = Subject & {
  /** The same pipeline without what is being checked. */
  readonly baseline: Pipeline
  readonly prose: readonly string[]
}

/** Prose renders as it does without the extension. */
export async function checkProse(subject: Compared): Promise<void> {
  for (const source of subject.prose) {
    for (const target of subject.targets) {
      const plain = await shoot({ ...subject, pipeline: subject.baseline }, source, target)
      const actual = await shoot(subject, source, target)
      assertSame(`It changes prose on ${target.name}.`, source, { without: plain.output, with: actual.output })
      const reports = { without: listDiagnostics(plain.diagnostics), with: listDiagnostics(actual.diagnostics) }
      assertSame(`It reports on prose on ${target.name}.`, source, reports)
    }
  }
}

/** Some sample uses the extension. Otherwise every other check would pass whatever the extension did. */
export async function checkEffect(subject: Compared): Promise<void> {
  const { baseline, call } = subject
  for (const { source } of subject.samples) {
    for (const target of subject.targets) {
      const plain = await shoot({ pipeline: baseline, call }, source, target)
      if (JSON.stringify(await shoot(subject, source, target)) !== JSON.stringify(plain)) return
    }
  }
  throw new Fault('No sample comes out otherwise than without the extension. Check their syntax, and `context`.')
}
