import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'tsup'
import { shared } from '../../tsup.config'

/**
 * micromark is built into the core, for three reasons: the core hands labels to it and meters it through details
 * that a new version could change; its browser build decodes entities in a way that fails in workers and under
 * Trusted Types; and Node loads one file in a fraction of the time of a hundred.
 */
const withMicromark = {
  name: 'with-micromark',
  setup(build) {
    build.initialOptions.metafile = true
    build.onResolve({ filter: /^decode-named-character-reference$/ }, () => ({ path: '#entities', external: true }))
    build.onEnd(({ metafile }) => {
      const used = Object.values(metafile?.outputs ?? {}).flatMap(({ inputs }) => Object.keys(inputs))
      const folders = new Set(used.flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []))
      const notices = [...folders].sort().map((folder) => {
        const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) ?? 'license'
        return `## ${folder.split('/').at(-1)}\n\n${readFileSync(join(folder, file), 'utf8')}`
      })
      writeFileSync('THIRD-PARTY-LICENSES.md', `# Packages built into @markweft/core\n\n${notices.join('\n')}`)
    })
  },
}

export default defineConfig(({ dts }) => {
  if (dts) return { ...shared, entry: ['src/index.ts', 'src/parser.ts'] }
  rmSync('dist', { recursive: true, force: true })
  return {
    ...shared,
    entry: {
      index: 'src/index.ts',
      parser: 'src/parser.ts',
      entities: 'src/parse/entities.ts',
      'entities-browser': 'src/parse/entities-browser.ts',
    },
    platform: 'neutral',
    splitting: false,
    noExternal: [/^(?:micromark|mdast-util)/],
    esbuildPlugins: [withMicromark],
  }
})
