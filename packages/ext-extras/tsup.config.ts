import { rmSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { shared } from '../../tsup.config'

/** Each module stays a file, so that a bundler drops an unused extension together with the packages that it imports. */
const keepModules = {
  name: 'keep-modules',
  setup(build) {
    build.onResolve({ filter: /^\.\/[\w-]+$/ }, ({ path }) => ({ path: `${path}.js`, external: true }))
  },
}

export default defineConfig(({ dts, outDir = 'dist' }) => {
  if (dts) return { ...shared, entry: ['src/index.ts'] }
  rmSync(outDir, { recursive: true, force: true })
  return { ...shared, entry: ['src/*.ts', '!src/*.{test,fixture}.ts'], splitting: false, esbuildPlugins: [keepModules] }
})
