import { checkOptions, createPipeline, type Extension, type PipelineOptions } from '@markweft/core'
import * as z from 'zod/mini'
import { checkDocument } from './checks/document'
import { checkIsolation } from './checks/isolation'
import { checkEdits, checkStreams } from './checks/live'
import { checkEffect, checkProse, ordinaryProse } from './checks/prose'
import { checkRender } from './checks/render'
import { checkHtmlAndDom, checkIds } from './checks/web'
import { runChecks } from './failure'
import { createSubject, type Sample, type SharedOptions, sampleSchema, sharedShape } from './subject'
import { builtInTargets } from './targets'

// Isolation is first, since it needs renders that nothing has come before.
const checks = {
  isolation: checkIsolation,
  render: checkRender,
  effect: checkEffect,
  'html-dom': checkHtmlAndDom,
  ids: checkIds,
  prose: checkProse,
  document: checkDocument,
  edits: checkEdits,
  streams: checkStreams,
}

/** The options of `checkExtension`. */
export interface ExtensionCheckOptions extends SharedOptions {
  /** Markdown that uses the extension. */
  samples: readonly Sample[]
  /** Markdown that it must leave alone. Default: `ordinaryProse`. */
  prose?: readonly string[] | undefined
  /** The rest of the pipeline, such as a parser or the extensions that this one requires. */
  pipeline?: Omit<PipelineOptions, 'strict'> | undefined
  /** Makes the DOM's nodes. Default: a document from linkedom. */
  document?: Document | undefined
  /** Checks that do not apply, such as `html-dom` where a view for `dom` adds controls. */
  except?: ReadonlyArray<keyof typeof checks> | undefined
}

const schema = z.strictObject({
  ...sharedShape,
  samples: z.array(sampleSchema).check(z.minLength(1)),
  prose: z.optional(z.array(z.string())),
  pipeline: z.optional(z.looseObject({})),
  document: z.optional(z.unknown()),
  except: z.optional(z.array(z.enum(Object.keys(checks)))),
})

type Extensions = Extension | readonly Extension[]

/**
 * Checks an extension, or several together, on HTML, DOM, ANSI and text. It rejects with a `ConformanceError`.
 * Given a function that makes the extension, it also compares a well-used instance with new ones.
 */
export async function checkExtension(
  extension: Extensions | (() => Extensions),
  options: ExtensionCheckOptions,
): Promise<void> {
  checkOptions('checkExtension', schema, options)
  const { samples, prose = ordinaryProse, pipeline: rest = {}, except } = options
  const make = () => [typeof extension === 'function' ? extension() : extension].flat()
  const pipelineWith = (own: readonly Extension[]) =>
    createPipeline({ ...rest, extensions: [...(rest.extensions ?? []), own], strict: true })
  const targets = builtInTargets(options.document)
  const subject = createSubject(() => pipelineWith(make()), Object.values(targets), samples, options)
  const names = make().map(({ name }) => `"${name}"`)
  const owner = `${names.length === 1 ? 'Extension' : 'Extensions'} ${names.join(', ')}`
  await runChecks(owner, checks, { ...subject, ...targets, prose, baseline: pipelineWith([]) }, except)
}
