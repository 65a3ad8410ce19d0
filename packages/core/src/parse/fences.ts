import type { Report } from '../context/diagnostics'
import { survey } from '../document/survey'
import { LimitError } from '../limits'
import type { OpenFence } from '../rules/rule-run'
import { mapPoints } from '../tree/copy'
import { childrenOf } from '../tree/nodes'
import type { Labels } from './parser'
import type { Job } from './run'

/** Gives Markdown fences their children, from the first at or after an offset up to another. Returns their reports. */
export type FillFences = (from: number, to: number) => Report[]

/** Every fence reads its lines again. Up to this depth that counts as linear, and so is free. */
const freeDepth = 3
/** What it costs past that depth, in the steps of `blockWork`. */
const costs = { fence: 1000, line: 50, micromarkCharacter: 75 }

const startOf = ({ node }: OpenFence) => node.position?.start.offset ?? 0

/**
 * Puts off the parse of a run's fences until their blocks are known to be kept, and then parses each once. A scan
 * reads some text twice, and to do so on every level of nested fences would take exponential time.
 */
export function fenceFiller(fences: readonly OpenFence[], labels: Labels, job: Job, accelerated: boolean): FillFences {
  const { limits } = job.call
  const filled = new Map<OpenFence, Report[]>()
  let { room } = job
  let first = 0
  const fillOnce = (fence: OpenFence) => {
    const known = filled.get(fence)
    if (known) return known
    if (room < 0) throw new LimitError('nodes', limits.nodes, fence.node.position?.start)
    const reports = fill(fence, labels, { ...job, depth: job.depth + 1, room }, accelerated)
    room -= survey(childrenOf(fence.node) ?? [], limits.nesting).count
    filled.set(fence, reports)
    return reports
  }
  // `from` never goes back.
  return (from, to) => {
    const reports: Report[][] = []
    for (let index = first, fence = fences[index]; fence && startOf(fence) < to; fence = fences[++index]) {
      if (startOf(fence) < from) first++
      else reports.push(fillOnce(fence))
    }
    return reports.flat()
  }
}

/** Parses a fence's lines as a document of their own, and moves the positions to where the lines stand. */
function fill({ node, content }: OpenFence, labels: Labels, job: Job, accelerated: boolean): Report[] {
  const { limits } = job.call
  if (job.depth > limits.nesting) throw new LimitError('nesting', limits.nesting, node.position?.start)
  const { text, lines, locate } = content
  if (job.depth > freeDepth) {
    const characters = text.length * (accelerated ? 1 : costs.micromarkCharacter)
    job.meter.blockWork += costs.fence + lines * costs.line + characters
    if (job.meter.blockWork > limits.blockWork)
      throw new LimitError('blockWork', limits.blockWork, node.position?.start)
  }
  try {
    const { nodes, reports } = job.parseAll(text, job, labels)
    for (const child of nodes) mapPoints(child, locate)
    Object.assign(node, { children: [...(childrenOf(node) ?? []), ...nodes] })
    return reports.map(({ position, ...report }) =>
      position ? { ...report, position: { start: locate(position.start), end: locate(position.end) } } : report,
    )
  } catch (error) {
    throw error instanceof LimitError ? new LimitError(error.limit, limits[error.limit], locate(error.position)) : error
  }
}
