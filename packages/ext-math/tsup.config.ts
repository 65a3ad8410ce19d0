import { rmSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { shared } from '../../tsup.config'

// The export `./katex` has a second form, which only Node itself resolves.
export default defineConfig(({ dts }) => {
  const entry = ['src/index.ts', 'src/katex.ts']
  if (dts) return { ...shared, entry }
  rmSync('dist', { recursive: true, force: true })
  return { ...shared, entry: [...entry, 'src/katex-node.ts'] }
})
