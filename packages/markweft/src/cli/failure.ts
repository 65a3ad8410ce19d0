import { getSystemErrorMap } from 'node:util'
import { printable } from '@markweft/ansi'
import { type Diagnostic, LimitError } from '@markweft/core'

/** A mistake in the arguments, which ends the command with status 2. */
export class UsageError extends Error {}

/** Why something failed, without Node's codes and the path that it repeats. */
export function reasonOf(error: unknown): string {
  if (error instanceof LimitError) return error.message.replace(/Raise `limits.(\w+)`/, 'Pass --limit $1=NUMBER')
  if (!(error instanceof Error)) return String(error)
  const known = 'errno' in error && typeof error.errno === 'number' && getSystemErrorMap().get(error.errno)
  return known ? known[1] : error.message
}

export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined
}

/** Runs `work`, and puts `subject` before the reason if it fails. */
export function about<T>(subject: string, work: () => T): T {
  try {
    return work()
  } catch (cause) {
    throw new Error(`${subject}: ${reasonOf(cause)}`, { cause })
  }
}

/** Writes one line to standard error. Names and messages can hold a document's text. */
export function say(line: string): void {
  process.stderr.write(`${printable(line.replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space)))}\n`)
}

export function sayFailure(error: unknown, subject?: string): void {
  say(`markweft: ${subject === undefined ? '' : `${subject}: `}${reasonOf(error)}`)
}

export function sayDiagnostic({ file, position, severity, message, code }: Diagnostic, fallback: string): void {
  const { line = 1, column = 1 } = position?.start ?? {}
  say(`${file ?? fallback}:${line}:${column}: ${severity}: ${message} [${code}]`)
}
