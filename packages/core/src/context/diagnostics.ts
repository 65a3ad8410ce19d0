import type { Node, Position } from 'unist'

/** Something that went wrong with a document without ending its render. */
export interface Diagnostic {
  /** A stable name for the kind of problem, such as `view-failed`. */
  code: string
  severity: 'error' | 'warning' | 'info'
  message: string
  /** The call's `path`, or the included file at fault. */
  file?: string
  position?: Position
}

/** What `context.report` takes. The place defaults to the node at hand, and the severity to `warning`. */
export interface Report extends Omit<Diagnostic, 'severity'> {
  severity?: Diagnostic['severity']
  /** The node whose place to name. */
  node?: Node
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Names an extension in a message, or says that there is none. */
export function ownerOf(extension: string | undefined): string {
  return extension ? ` of extension "${extension}"` : ''
}

/** Orders diagnostics by place: those of the document at `path` first, then each other file's. */
export function byPlace(diagnostics: readonly Diagnostic[], path: string | undefined): Diagnostic[] {
  const file = (diagnostic: Diagnostic) => (diagnostic.file === path ? '' : (diagnostic.file ?? ''))
  const offset = (diagnostic: Diagnostic) => diagnostic.position?.start.offset ?? 0
  return diagnostics.toSorted((a, b) => (file(a) === file(b) ? offset(a) - offset(b) : file(a) < file(b) ? -1 : 1))
}
