import { departures } from './departures.mjs'
import { loadEngine } from './engines.mjs'
import { everyRule } from './rules.mjs'

/** micromark can loop for ever on this, so only the corrected one is asked. */
const endless = /!\[[ \t]*[\r\n][\s>]*\^/

/** The first path at which two values differ, or `undefined`. A key that is set to `undefined` counts as present. */
export function difference(left, right) {
  if (Object.is(left, right)) return undefined
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) {
    return `: ${JSON.stringify(left)} instead of ${JSON.stringify(right)}`
  }
  for (const key in left) {
    const inner = key in right ? difference(left[key], right[key]) : ' is extra'
    if (inner !== undefined) return `.${key}${inner}`
  }
  for (const key in right) if (!(key in left)) return `.${key} is missing`
  return undefined
}

/** For each set of syntax, how to parse with the fast parser and with micromark. */
function dialectsOf({ createPipeline, fastParser, fromMarkdown, micromark, gfm, gfmFromMarkdown, standard }) {
  const withGfm = { extensions: [gfm()], mdastExtensions: [gfmFromMarkdown()] }
  const piped = (options) => {
    const pipelines = { fast: createPipeline({ ...options, parser: fastParser() }), slow: createPipeline(options) }
    const by = (pipeline) => (source) => {
      const { tree, diagnostics } = pipeline.parse(source)
      return { tree, diagnostics }
    }
    return { fast: by(pipelines.fast), slow: by(pipelines.slow), pipeline: pipelines.fast }
  }
  return {
    commonmark: {
      ...piped({ gfm: false }),
      fast: (source) => fromMarkdown(source),
      slow: (source) => micromark(source),
    },
    gfm: {
      ...piped({}),
      fast: (source) => fromMarkdown(source, { gfm: true }),
      slow: (source) => micromark(source, withGfm),
    },
    rules: piped({ extensions: [everyRule], strict: true }),
    'rules without gfm': piped({ extensions: [everyRule], strict: true, gfm: false }),
    ...(standard && { standard: piped({ extensions: [standard()] }) }),
  }
}

/** Makes a judge of the fast parser's trees. `preset` adds the dialect `standard`. */
export async function createJudge({ preset = true } = {}) {
  const plain = dialectsOf(await loadEngine({ corrected: false, preset }))
  const engine = await loadEngine({ corrected: true, preset })
  const corrected = dialectsOf(engine)
  const differs = (dialect, source) => difference(dialect.fast(source), dialect.slow(source))

  return {
    dialects: plain,
    corrected,
    /** `{}` if the trees are equal, `{ excused: true }` if the listed departures explain all, or else `{ fault }`. */
    compare(name, source) {
      if (!endless.test(source) && differs(plain[name], source) === undefined) return {}
      const fault = differs(corrected[name], source)
      return fault === undefined ? { excused: true } : { fault }
    },
    /** The departures without whose correction the trees would differ. */
    explain(name, source) {
      const needed = departures.filter((_, index) => {
        engine.followed[index] = false
        try {
          return differs(corrected[name], source) !== undefined
        } finally {
          engine.followed[index] = true
        }
      })
      return needed.map((departure) => departure.name)
    },
  }
}

/** A shorter text for which `fails` still holds. */
export function shrink(source, fails) {
  let text = source
  for (let size = text.length >> 1 || 1; size >= 1; size = size > 4 ? size >> 1 : size - 1) {
    for (let index = 0; index + size <= text.length; index++) {
      const shorter = text.slice(0, index) + text.slice(index + size)
      if (!fails(shorter)) continue
      text = shorter
      index--
    }
  }
  return text.length < source.length ? shrink(text, fails) : text
}
