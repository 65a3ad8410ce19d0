/** Names one typed value in a context. Keys are told apart by identity, never by name. */
export interface ContextKey<T> {
  readonly name: string
  /** Carries the value's type. It is never set. */
  readonly type?: T
}

/** An immutable set of typed values that an application hands to its calls. */
export interface Context {
  /** The key's value here or in an outer context. */
  get<T>(key: ContextKey<T>): T | undefined
  /** A new context that also holds this value. */
  with<T>(key: ContextKey<T>, value: NoInfer<T>): Context
}

/** Makes a key for a value of type `T`. */
export function contextKey<T>(name: string): ContextKey<T> {
  return Object.freeze({ name })
}

/** Makes a context, which falls back on `outer` for the keys that it lacks. */
export function createContext(outer?: Context): Context {
  return layer(outer)
}

function layer(outer: Context | undefined, ownKey?: ContextKey<unknown>, ownValue?: unknown): Context {
  const context: Context = {
    // `with` only stores a value under a key of its type.
    get: <T>(key: ContextKey<T>) => (key === ownKey ? (ownValue as T) : outer?.get(key)),
    with: (key, value) => layer(context, key, value),
  }
  return Object.freeze(context)
}
