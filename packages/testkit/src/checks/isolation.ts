import type { CallOptions } from '@markweft/core'
import { assertSame, Fault } from '../failure'
import { listDiagnostics, type Shot, type Subject, shoot, type Target } from '../subject'

const advice = 'Keep state in `context.state`, not in a module or a closure.'
const prefixes = /call\d+x-/g
const whole = ({ output, diagnostics }: Shot) => `${output}\n${listDiagnostics(diagnostics)}`.trimEnd()

/** A render gives the same alone, after others, and at the same time as others. */
export async function checkIsolation(subject: Subject): Promise<void> {
  const { pipeline, samples, contexts, targets } = subject
  // Parts come before their wholes: a part shows it if what the rest defines is remembered afterwards.
  const parts = samples.flatMap(({ source }) => {
    const blocks = source.split(/\n{2,}/)
    return [blocks.at(-1) ?? '', blocks[0] ?? '']
  })
  const sources = [...new Set([...parts, ...samples.map(({ source }) => source)])]
  const jobs: Array<{ source: string; call: CallOptions; target: Target; alone: string }> = []
  for (const [number, source] of sources.entries()) {
    for (const [turn, context] of contexts.entries()) {
      const call = { ...subject.call, context, idPrefix: `call${number * contexts.length + turn}x-` }
      const own = { pipeline: subject.fresh(), call }
      for (const target of targets) jobs.push({ source, call, target, alone: whole(await shoot(own, source, target)) })
    }
  }

  const crowd = jobs.toReversed().flatMap((job) => (job.target === targets[0] ? [job, job] : [job]))
  const results = await Promise.allSettled(
    crowd.map(async ({ source, call, target, alone }) => {
      const together = whole(await shoot({ pipeline, call }, source, target))
      assertSame(`On ${target.name} a render depends on other renders. ${advice}`, source, { alone, together })
      if (together.match(prefixes)?.some((prefix) => prefix !== call.idPrefix)) {
        throw new Fault(`On ${target.name} a render shows the \`idPrefix\` of another. ${advice}`, source)
      }
    }),
  )
  for (const result of results) if (result.status === 'rejected') throw result.reason

  // A cache that ignores the context spoils the lone renders too, but it also makes all contexts look alike.
  const byContext = contexts.map((context) =>
    jobs.flatMap(({ call, alone }) => (call.context === context ? alone.replace(prefixes, '') : [])).join(),
  )
  if (contexts.length > 1 && new Set(byContext).size === 1) {
    throw new Fault("All contexts give the same output: one call's values reach the others, or no sample uses them.")
  }
}
