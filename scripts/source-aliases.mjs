import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const packages = fileURLToPath(new URL('../packages', import.meta.url))

/** Maps each package's import paths to its source, so that tests and dev servers need no build. */
export function sourceAliases() {
  const aliases = {}
  for (const folder of readdirSync(packages)) {
    const file = join(packages, folder, 'package.json')
    if (!existsSync(file)) continue
    const { name, exports } = JSON.parse(readFileSync(file, 'utf8'))
    // Subpaths come first: an alias also matches what lies below it.
    for (const path of Object.keys(exports).sort().reverse()) {
      const source = join(packages, folder, 'src', `${path === '.' ? 'index' : path}.ts`)
      if (existsSync(source)) aliases[name + path.slice(1)] = source
    }
  }
  return aliases
}
