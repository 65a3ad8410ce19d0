import { isElement, isText, recipes } from '../content'

/** These cannot change their source cleanly: they ignore a new `source`, or show the old picture for a while. */
const players = /^(?:img|picture|video|audio|iframe)$/
/** How many old nodes may be passed over to find one of the same kind. */
const reach = 8

function sourcesOf(element: Element): string {
  return [element, ...element.children].map((one) => one.getAttribute('src') ?? one.getAttribute('srcset')).join()
}

/** Whether one node can be patched into the other. */
function fits(old: Node | undefined, fresh: Node | undefined): boolean {
  if (!old || !fresh || old.nodeName !== fresh.nodeName) return false
  if (!isElement(old) || !isElement(fresh)) return isText(old)
  if (!recipes.has(old) || !recipes.has(fresh) || old.namespaceURI !== fresh.namespaceURI) return false
  return !players.test(old.localName) || sourcesOf(old) === sourcesOf(fresh)
}

/** What a node says, which tells siblings apart. It is empty for white space. */
function gist(node: Node | undefined): string {
  const text = node?.textContent?.trim() ?? ''
  if (text !== '' || !isElement(node)) return text
  return (node.hasAttribute('src') ? node : node.querySelector('[src]'))?.getAttribute('src') ?? node.localName
}

/**
 * For each fresh node, the old one to patch into it, if any. The old ones keep their order, so none has to move:
 * moving a node drops its selection, focus and scroll position.
 */
export function align(old: readonly ChildNode[], fresh: readonly ChildNode[]): Array<ChildNode | undefined> {
  if (old.length === 0) return []
  if (old.length === 1 && fresh.length === 1) return fits(old[0], fresh[0]) ? [old[0]] : []
  const pairs = new Array<ChildNode | undefined>(fresh.length)
  const [oldGists, freshGists] = [old.map(gist), fresh.map(gist)]
  const same = (from: number, to: number) => oldGists[from] === freshGists[to] && fits(old[from], fresh[to])
  let start = 0
  for (; same(start, start); start++) pairs[start] = old[start]
  let [oldEnd, freshEnd] = [old.length, fresh.length]
  while (oldEnd > start && freshEnd > start && same(oldEnd - 1, freshEnd - 1)) pairs[--freshEnd] = old[--oldEnd]

  let [from, to] = [start, start]
  /** Pairs nodes that have changed by their kind, in order. */
  const pairUntil = (oldStop: number, freshStop: number) => {
    for (; to < freshStop; to++) {
      const stop = Math.min(oldStop, from + (isElement(fresh[to]) || freshGists[to] ? reach : 1))
      let index = from
      while (index < stop && !fits(old[index], fresh[to])) index++
      if (index >= stop) continue
      pairs[to] = old[index]
      from = index + 1
    }
  }
  // Between two changes, a node that says what no other does is a fixed point.
  const unique = new Map<string | undefined, number>()
  for (let index = start; index < oldEnd; index++) {
    if (oldGists[index]) unique.set(oldGists[index], unique.has(oldGists[index]) ? -1 : index)
  }
  for (let index = start; index < freshEnd; index++) {
    const match = unique.get(freshGists[index]) ?? -1
    if (match < from || !same(match, index)) continue
    pairUntil(match, index)
    pairs[to++] = old[match]
    from = match + 1
  }
  pairUntil(oldEnd, freshEnd)
  return pairs
}
