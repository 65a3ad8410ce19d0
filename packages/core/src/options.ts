interface Issue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
}

type Outcome<Output> = { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** A schema from `zod` or `zod/mini`, or any other that follows Standard Schema. */
export interface Schema<Input = unknown, Output = Input> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Outcome<Output> | Promise<Outcome<Output>>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** Returns options as their schema reads them, or throws a `TypeError` that names `owner` and each key at fault. */
export function checkOptions<Output>(owner: string, schema: Schema<unknown, Output>, options: unknown): Output {
  const outcome = schema['~standard'].validate(options)
  if (outcome instanceof Promise) throw new TypeError(`The schema for ${owner} must be synchronous.`)
  if (!outcome.issues) return outcome.value
  throw new TypeError(`Bad options for ${owner}: ${outcome.issues.map(describe).join('; ')}.`)
}

function describe(issue: Issue): string {
  const path = issue.path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.')
  const message = issue.message === 'Invalid input' ? explain({ ...issue }) : issue.message
  return path ? `\`${path}\`: ${message}` : message
}

// zod/mini carries no messages, and loading its locale would change them for the whole application.
function explain({ keys, values, minimum, maximum, expected, inclusive }: Record<string, unknown>): string {
  if (Array.isArray(keys)) return `unknown key ${keys.map((key) => `\`${key}\``).join(', ')}`
  if (Array.isArray(values)) return `expected ${values.map((value) => JSON.stringify(value)).join(' or ')}`
  if (minimum !== undefined) return `expected ${inclusive ? 'at least' : 'more than'} ${minimum}`
  if (maximum !== undefined) return `expected ${inclusive ? 'at most' : 'less than'} ${maximum}`
  return expected ? `expected ${expected}` : 'not a valid value'
}
