import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const store = fileURLToPath(new URL('../../node_modules/.pnpm', import.meta.url))

/** Real documents: the README of every installed package, or the files whose names match. */
export function readmes(pattern = /^readme\.md$/i) {
  const found = new Map()
  for (const entry of readdirSync(store).sort()) {
    const name = /^(@?[^@]+)@/.exec(entry)?.[1].replace('+', '/')
    const folder = join(store, entry, 'node_modules', name ?? '')
    if (!name || !existsSync(folder)) continue
    for (const file of readdirSync(folder).filter((file) => pattern.test(file))) {
      const source = readFileSync(join(folder, file), 'utf8')
      if (!found.has(source)) found.set(source, { name: `${name}/${file}`, source })
    }
  }
  if (found.size < 100) throw new Error(`Found only ${found.size} documents in node_modules.`)
  return [...found.values()]
}
