import type { Position } from 'unist'

/** An include that failed. It is thrown where `onError` is `throw`, and otherwise becomes a diagnostic. */
export class IncludeError extends Error {
  override readonly name = 'IncludeError'

  constructor(
    readonly code: 'include-failed' | 'include-cycle' | 'include-limit',
    message: string,
    /** The file that holds the directive, and the directive's place in it. */
    readonly file: string | undefined,
    readonly position: Position | undefined,
  ) {
    super(message)
  }
}
