import type { ViewerEvents } from './viewer'

type Listener<Name extends keyof ViewerEvents> = (event: ViewerEvents[Name]) => void

/** The listeners of one viewer. */
export class Events {
  readonly #listeners: { [Name in keyof ViewerEvents]: Set<Listener<Name>> } = {
    link: new Set(),
    task: new Set(),
    render: new Set(),
  }

  /** `onChange` is told whenever an event gains or loses a listener. */
  constructor(readonly onChange: (name: keyof ViewerEvents) => void) {}

  on<Name extends keyof ViewerEvents>(name: Name, listener: Listener<Name>): () => void {
    if (!Object.hasOwn(this.#listeners, name)) {
      throw new TypeError(`A viewer has no event "${name}". It has ${Object.keys(this.#listeners).join(', ')}.`)
    }
    if (typeof listener !== 'function') throw new TypeError(`The listener for "${name}" must be a function.`)
    // Wrapped, so that adding one function twice takes two removals.
    const own: Listener<Name> = (event) => listener(event)
    this.#listeners[name].add(own)
    this.onChange(name)
    return () => {
      if (this.#listeners[name].delete(own)) this.onChange(name)
    }
  }

  heard(name: keyof ViewerEvents): boolean {
    return this.#listeners[name].size > 0
  }

  emit<Name extends keyof ViewerEvents>(name: Name, event: ViewerEvents[Name]): void {
    const listeners = this.#listeners[name]
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event)
  }

  clear(): void {
    for (const listeners of Object.values(this.#listeners)) listeners.clear()
  }
}
