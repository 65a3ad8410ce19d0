/** One check that failed. */
export interface Failure {
  /** The check's name, as `except` takes it. */
  readonly check: string
  readonly message: string
  /** The Markdown that shows the fault. */
  readonly source?: string | undefined
  /** What was thrown, if anything was. */
  readonly cause?: unknown
}

/** What a check rejects with. Its message tells the first fault that each check found. */
export class ConformanceError extends Error {
  override readonly name = 'ConformanceError'
  readonly failures: readonly Failure[]

  constructor(owner: string, failures: readonly Failure[]) {
    const count = failures.length === 1 ? '1 check' : `${failures.length} checks`
    const cause = failures.find((failure) => failure.cause !== undefined)?.cause
    super([`${owner} failed ${count}.`, ...failures.map(describe)].join('\n\n'), cause === undefined ? {} : { cause })
    this.failures = failures
  }
}

function describe({ check, message, source }: Failure): string {
  const lines = source === undefined ? message : `${message}\nsource:   ${excerpt(source, 0, 600)}`
  return `[${check}] ${lines.replaceAll('\n', '\n  ')}`
}

/** Ends a check at its first fault. */
export class Fault extends Error {
  constructor(
    message: string,
    readonly source?: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

/** Runs the product, and turns what it throws into a fault that names the source. */
export async function attempt<T>(what: string, source: string, run: () => T | Promise<T>): Promise<T> {
  try {
    return await run()
  } catch (cause) {
    throw cause instanceof Fault ? cause : new Fault(`${what} threw ${String(cause)}`, source, { cause })
  }
}

/** Throws a fault that shows where two labelled outputs part, if they do. */
export function assertSame(message: string, source: string, pair: Record<string, string>): void {
  const [a = '', b = ''] = Object.values(pair)
  if (a === b) return
  let at = 0
  while (a[at] === b[at]) at++
  const lines = Object.entries(pair).map(([label, text]) => `${`${label}:`.padEnd(10)}${excerpt(text, at - 50, 140)}`)
  throw new Fault([message, ...lines].join('\n'), source)
}

/** Quoted, so that white space and a terminal's escapes can be seen. */
export function excerpt(text: string, from = 0, length = 200): string {
  const start = Math.max(from, 0)
  const end = start + length
  return `${start > 0 ? '…' : ''}${JSON.stringify(text.slice(start, end))}${end < text.length ? '…' : ''}`
}

/** Runs checks one after another, and rejects with the faults of all. */
export async function runChecks<Subject>(
  owner: string,
  checks: Record<string, (subject: Subject) => Promise<void>>,
  subject: Subject,
  except: readonly string[] = [],
): Promise<void> {
  const failures: Failure[] = []
  for (const [check, run] of Object.entries(checks)) {
    if (except.includes(check)) continue
    try {
      await run(subject)
    } catch (error) {
      const { message, source, cause } =
        error instanceof Fault ? error : new Fault(`It threw ${String(error)}`, undefined, { cause: error })
      const failure = { check, message, source, cause }
      // Every check meets a view that throws. It is told once, and under `render` if that met it too.
      const told = cause === undefined ? -1 : failures.findIndex((other) => String(other.cause) === String(cause))
      if (told < 0) failures.push(failure)
      else if (check === 'render') failures[told] = failure
    }
  }
  if (failures.length > 0) throw new ConformanceError(owner, failures)
}
