import type { CallOptions, Diagnostic, Pipeline, RenderResult } from '@markweft/core'
import { decode } from './decode'
import { sayDiagnostic, sayFailure } from './failure'
import { readBytes } from './files'
import type { Flags } from './flags'
import type { Format } from './format'
import { includeContext } from './includes'
import { nameOf, type Source } from './sources'

/** Renders files one by one, says what is wrong with each, and keeps count. */
export class Converter {
  /** Whether the run should end with status 1. */
  failed = false
  /** The files that were read, or looked for. */
  readonly read = new Set<string>()
  /** Called before a line goes to standard error. */
  beforeMessage = () => {}

  constructor(
    readonly pipeline: Pipeline,
    readonly format: Format,
    readonly flags: Flags,
  ) {}

  call(source: Source, idPrefix?: string): CallOptions {
    const path = source.path === '-' ? undefined : source.path
    return this.format.call({ path, idPrefix, context: includeContext(source, this.flags) }, source)
  }

  /** Gives nothing for a file that fails. */
  async render(source: Source, idPrefix?: string): Promise<RenderResult<string> | undefined> {
    this.read.add(source.path)
    try {
      const { text, doubt } = decode(await readBytes(source.path), this.flags.encoding)
      const result = await this.pipeline.renderAsync(text, this.format.backend(source), this.call(source, idPrefix))
      for (const file of result.files) this.read.add(file)
      this.report(source, result.diagnostics, doubt)
      return result
    } catch (error) {
      this.fail(error, nameOf(source))
      return undefined
    }
  }

  report(source: Source, diagnostics: readonly Diagnostic[], doubt: Diagnostic | undefined): void {
    const { strict, quiet } = this.flags
    for (const diagnostic of [...(doubt ? [doubt] : []), ...diagnostics]) {
      const fails = strict === true && diagnostic.severity !== 'info'
      this.failed ||= fails
      if (quiet && !fails && diagnostic.severity !== 'error') continue
      this.beforeMessage()
      sayDiagnostic(diagnostic, nameOf(source))
    }
  }

  fail(error: unknown, subject?: string): void {
    this.failed = true
    this.beforeMessage()
    sayFailure(error, subject)
  }
}
