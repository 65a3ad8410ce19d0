import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { sourceAliases } from '../../../scripts/source-aliases.mjs'
import { departures } from './departures.mjs'

const entry = (preset) => `
  export { createPipeline } from '@markweft/core'
  export { fastParser, fromMarkdown } from '@markweft/fast-parser'
  ${preset ? "export { standard } from 'markweft'" : ''}
  export { fromMarkdown as micromark } from 'mdast-util-from-markdown'
  export { gfmFromMarkdown } from 'mdast-util-gfm'
  export { gfm } from 'micromark-extension-gfm'
  export { followed } from 'fuzz:followed'
`

/**
 * Bundles the sources with micromark, as it is or with the listed corrections. In a corrected bundle, `followed`
 * has a switch for each departure.
 */
export async function loadEngine({ corrected, preset }) {
  const folder = mkdtempSync(join(tmpdir(), 'markweft-fuzz-'))
  const outfile = join(folder, 'engine.mjs')
  try {
    await build({
      stdin: { contents: entry(preset), resolveDir: fileURLToPath(new URL('../../..', import.meta.url)) },
      banner: {
        js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url)",
      },
      bundle: true,
      format: 'esm',
      platform: 'node',
      target: 'es2022',
      outfile,
      logLevel: 'error',
      plugins: [sources, corrections(corrected)],
    })
    return await import(/* @vite-ignore */ pathToFileURL(outfile).href)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const sources = {
  name: 'sources',
  setup(bundler) {
    const aliases = sourceAliases()
    bundler.onResolve({ filter: /markweft/ }, ({ path }) => (aliases[path] ? { path: aliases[path] } : undefined))
  },
}

function corrections(corrected) {
  const edits = corrected ? departures.flatMap(({ edits }, index) => edits.map((edit) => [...edit, index])) : []
  const applied = new Set()
  return {
    name: 'corrections',
    setup(bundler) {
      bundler.onResolve({ filter: /^fuzz:followed$/ }, ({ path }) => ({ path, namespace: 'fuzz' }))
      bundler.onLoad({ filter: /./, namespace: 'fuzz' }, () => ({
        contents: `export const followed = Array(${departures.length}).fill(true)`,
      }))
      bundler.onLoad({ filter: /micromark|mdast-util-from-markdown/ }, ({ path }) => {
        const own = edits.filter(([file]) => path.replaceAll('\\', '/').endsWith(`/node_modules/${file}`))
        if (own.length === 0) return undefined
        let contents = readFileSync(path, 'utf8')
        for (const edit of own) {
          const [, text, replacement, index] = edit
          if (contents.split(text).length === 2) applied.add(edit)
          contents = contents.replace(text, replacement.replaceAll('FOLLOW', `followed[${index}]`))
        }
        return { contents: `import { followed } from 'fuzz:followed'\n${contents}` }
      })
      bundler.onEnd(() => ({
        errors: edits
          .filter((edit) => !applied.has(edit))
          .map(([file, text, , index]) => ({
            text: `micromark has changed: ${file} must hold \`${text}\` once. Check whether "${departures[index].name}" is still a departure.`,
          })),
      }))
    },
  }
}
