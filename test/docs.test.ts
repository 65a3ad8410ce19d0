import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { createPipeline } from '@markweft/core'
import { fastParser } from '@markweft/fast-parser'
import { transformSync } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startBrowser } from './support/browser.mjs'
import { packages, root, run } from './support/workspace.mjs'

const within = (folder, name) => readdirSync(join(root, folder)).map((entry) => join(root, folder, entry, name))
const pipeline = createPipeline({ parser: fastParser() })
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]

const pages = [
  ...within('.', ''),
  ...within('docs', ''),
  ...within('packages', 'README.md'),
  ...within('examples', 'README.md'),
]
  .filter((path) => path.endsWith('.md') && existsSync(path))
  .map((path) => ({ path, name: relative(root, path), document: pipeline.parse(readFileSync(path, 'utf8')) }))

/**
 * Each `ts` or `js` block is a module of its own. It runs in Node, or in a page if it is marked `browser`, and is
 * only type-checked if it is marked `no-run`. A `// =>` comment gives text that it must print.
 */
const samples = pages.flatMap(({ name, document }) =>
  nodesOf(document.tree)
    .filter((node) => node.type === 'code' && /^(?:ts|js|tsx)$/.test(node.lang))
    .map(({ lang, meta, value, position }) => ({
      name: `${name}:${position.start.line}`,
      file: `${name.replace(/\W+/g, '-')}-${position.start.line}.${lang}`,
      where: /no-run|browser/.exec(meta ?? '')?.[0] ?? 'node',
      code: value,
      printed: Array.from(value.matchAll(/\/\/ => (.*)/g), (match) => match[1].trim()),
    })),
)

// The samples import the built packages by name, as a user's code does.
const folder = join(root, '.docs')
let browser

beforeAll(async () => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(join(folder, 'node_modules/@markweft'), { recursive: true })
  for (const { path, manifest } of packages) symlinkSync(path, join(folder, 'node_modules', manifest.name), 'junction')
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  for (const { file, code } of samples) writeFileSync(join(folder, file), `${code}\nexport {}\n`)
  browser = await startBrowser()
})
afterAll(async () => {
  await browser?.close()
  rmSync(folder, { recursive: true, force: true })
})

test('the code in the docs compiles', () => {
  expect(samples.length).toBeGreaterThan(30)
  const compilerOptions = { noEmit: true, allowJs: true, checkJs: true, noUnusedLocals: false, jsx: 'react-jsx' }
  const files = samples.map(({ file }) => file)
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../tsconfig.base.json', compilerOptions, files }),
  )
  expect(run(folder, 'tsc', '--project', '.')).toBe('')
})

async function inPage(code) {
  const { logs, errors, close } = await browser.open(code, { bundle: { built: true, resolveDir: folder } })
  await close()
  expect(errors).toEqual([])
  return logs.join('\n')
}

function inNode(code, file) {
  writeFileSync(join(folder, `${file}.mjs`), transformSync(code, { loader: 'ts' }).code)
  return run(folder, 'node', `${file}.mjs`)
}

test.each(samples.filter(({ where }) => where !== 'no-run'))('$name runs, and prints what it says', async (sample) => {
  const output = sample.where === 'browser' ? await inPage(sample.code) : inNode(sample.code, sample.file)
  const squeeze = (text) => text.replace(/\s+/g, ' ').trim()
  let rest = squeeze(output)
  for (const line of sample.printed.map(squeeze)) {
    expect(rest).toContain(line)
    rest = rest.slice(rest.indexOf(line) + line.length)
  }
})

test.each(pages)('the links of $name lead somewhere', ({ path, document }) => {
  const local = nodesOf(document.tree).flatMap(({ url }) => (url && !/^[a-z]+:/.test(url) ? [url] : []))
  const broken = local.filter((url) => {
    const [file, anchor] = url.split('#')
    const target = file ? join(dirname(path), file) : path
    if (!existsSync(target)) return true
    return anchor && !pages.find((page) => page.path === target)?.document.outline.some(({ id }) => id === anchor)
  })
  expect(broken).toEqual([])
})
