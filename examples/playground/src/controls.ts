/** The element of index.html with this id. */
export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const element = document.getElementById(id)
  if (element instanceof kind) return element
  throw new Error(`The page has no ${kind.name} with the id "${id}".`)
}

/** Fills a `<select>`, and reports its first value and every later choice. */
export function picker<Value extends string>(
  id: string,
  values: readonly Value[],
  choose: (value: Value) => void,
  nameOf: (value: Value) => string = (value) => value,
): void {
  const select = byId(id, HTMLSelectElement)
  select.append(...values.map((value) => new Option(nameOf(value), value)))
  const report = () => {
    const value = values[select.selectedIndex]
    if (value !== undefined) choose(value)
  }
  select.addEventListener('change', report)
  report()
}

/** Makes the buttons with these ids work as tabs, by pointer and by arrow keys, and selects the first. */
export function tabs<Id extends string>(ids: readonly Id[], choose: (id: Id) => void): void {
  function select(chosen: Id): void {
    for (const id of ids) {
      Object.assign(byId(id, HTMLElement), { ariaSelected: String(id === chosen), tabIndex: id === chosen ? 0 : -1 })
    }
    choose(chosen)
  }

  for (const [index, id] of ids.entries()) {
    const tab = byId(id, HTMLElement)
    const places: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % ids.length,
      Home: 0,
      End: -1,
    }
    tab.addEventListener('click', () => select(id))
    tab.addEventListener('keydown', (event) => {
      const next = ids.at(places[event.key] ?? ids.length)
      if (!next) return
      event.preventDefault()
      select(next)
      byId(next, HTMLElement).focus()
    })
    if (index === 0) select(id)
  }
}
