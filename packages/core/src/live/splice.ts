/** `Array.prototype.splice` for any number of items, which as arguments would overflow the stack. */
export function splice<T>(list: T[], start: number, count: number, items: readonly T[]): T[] {
  if (items.length < 1000) return list.splice(start, count, ...items)
  const rest = list.splice(start)
  for (const item of items) list.push(item)
  for (const item of rest.slice(count)) list.push(item)
  return rest.slice(0, count)
}
