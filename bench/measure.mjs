import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

export function time(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

/** Runs the jobs in turn, round after round, and gives the median milliseconds of each. */
export function race(jobs, { rounds = 15, warmUp = 4 } = {}) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]))
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const spent = time(job)
      if (round >= 0) times[name].push(spent)
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, list]) => [name, median(list)]))
}

/** Runs a script of this folder in a fresh process with a 500 MB heap, and gives the JSON that it prints. */
export function apart(script, ...args) {
  const file = fileURLToPath(new URL(script, import.meta.url))
  const flags = ['--expose-gc', '--max-old-space-size=500']
  const { stdout, status } = spawnSync(process.execPath, [...flags, file, ...args.map(String)], { encoding: 'utf8' })
  return status === 0 ? JSON.parse(stdout) : { ms: Number.NaN, megabytes: Number.NaN, outcome: 'crashed' }
}

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024

const show = (cell) =>
  typeof cell === 'number' ? `${cell >= 100 ? Math.round(cell) : Number(cell.toPrecision(3))}` : cell

/** Prints a Markdown table. */
export function table(title, header, rows) {
  const cells = [header, ...rows].map((row) => row.map(show))
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)))
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  const [head, ...body] = cells.map(line)
  console.log(['', `## ${title}`, '', head, line(widths.map((width) => '-'.repeat(width))), ...body].join('\n'))
}

/** Prints rows of `[what, measured, at most]` with their verdicts. */
export function targets(rows) {
  const judged = rows.map(([name, value, most]) => [name, value, most, value <= most ? 'met' : 'MISSED'])
  table('Targets', ['ratio or figure', 'measured', 'at most', ''], judged)
}
