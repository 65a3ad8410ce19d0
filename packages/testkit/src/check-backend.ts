import { type Backend, checkOptions, createPipeline, type PipelineOptions } from '@markweft/core'
import * as z from 'zod/mini'
import { checkContent, checkEscaping } from './checks/content'
import { checkDocument } from './checks/document'
import { checkIsolation } from './checks/isolation'
import { checkEdits, checkStreams } from './checks/live'
import { checkRender } from './checks/render'
import { runChecks } from './failure'
import { treeOfDom } from './markup'
import { specimenExtension, specimens } from './specimens'
import { createSubject, type Sample, type SharedOptions, sampleSchema, sharedShape } from './subject'

const checks = {
  isolation: checkIsolation,
  render: checkRender,
  content: checkContent,
  escaping: checkEscaping,
  document: checkDocument,
  edits: checkEdits,
  streams: checkStreams,
}

/** The options of `checkBackend`. */
export interface BackendCheckOptions<Output> extends SharedOptions {
  /** Writes all of an output as a string. The default reads strings, DOM nodes, bytes and plain data. */
  read?: ((output: Output) => string) | undefined
  /** Markup of the output format, such as `<script>`, that must not pass from a document into the output. */
  unsafe?: readonly string[] | undefined
  /** More Markdown to check with. */
  samples?: readonly Sample[] | undefined
  /** The pipeline to check in, with any extensions that those samples need. */
  pipeline?: Omit<PipelineOptions, 'strict'> | undefined
  /** Checks that do not apply. */
  except?: ReadonlyArray<keyof typeof checks> | undefined
}

const callable = z.custom((value) => typeof value === 'function', 'expected a function')

const schema = z.strictObject({
  ...sharedShape,
  read: z.optional(callable),
  unsafe: z.optional(z.array(z.string().check(z.minLength(1)))),
  samples: z.optional(z.array(sampleSchema)),
  pipeline: z.optional(z.looseObject({})),
  except: z.optional(z.array(z.enum(Object.keys(checks)))),
})

const backendSchema = z.object({
  backend: z.object({
    names: z.array(z.string()).check(z.minLength(1)),
    views: z.array(z.unknown()),
    tools: callable,
    text: callable,
    joinInline: callable,
    joinBlocks: callable,
    finish: callable,
  }),
})

/** Checks a back-end on all of GFM, the neutral nodes and portable entries. It rejects with a `ConformanceError`. */
export async function checkBackend<Output>(
  backend: Backend<Output>,
  options: BackendCheckOptions<Output> = {},
): Promise<void> {
  checkOptions('checkBackend', backendSchema, { backend })
  checkOptions('checkBackend', schema, options)
  const { read = readAny, unsafe = [], samples = [], pipeline: rest = {}, except } = options
  const [name = ''] = backend.names
  const extensions = [specimenExtension, ...(rest.extensions ?? [])]
  const fresh = () => createPipeline({ ...rest, extensions, strict: true })
  const target = { name, backend, read }
  const subject = createSubject(fresh, [target], [...Object.values(specimens), ...samples], options)
  await runChecks(`Back-end "${name}"`, checks, { ...subject, unsafe }, except)
}

function readAny(output: unknown): string {
  if (typeof output === 'string') return output
  if (output instanceof Uint8Array) return new TextDecoder().decode(output)
  if (isDomNode(output)) return treeOfDom(output)
  const json = JSON.stringify(output)
  if (json === undefined || json === '{}')
    throw new TypeError('The output is not plain data. Give checkBackend a `read`.')
  return json
}

function isDomNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'nodeType' in value && 'childNodes' in value
}
