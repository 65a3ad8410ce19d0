import { rmSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { shared } from '../../tsup.config'

// One file for each module, so that a bundler drops an unused extension together with the packages that it imports.
export default defineConfig(({ dts }) => {
  if (dts) return { ...shared, entry: ['src/index.ts'] }
  rmSync('dist', { recursive: true, force: true })
  return { ...shared, entry: ['src/*.ts', '!src/*.test.ts'], splitting: true }
})
