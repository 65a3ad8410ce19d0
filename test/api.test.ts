import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { packages, root, run } from './support/workspace.mjs'

const printer = ts.createPrinter({ removeComments: true })
/** Shared chunks have a hash in their name, which is no part of the API. */
const withoutHashes = (text) => text.replace(/-[\w-]{8}(?=\.(?:js|d\.ts))/g, '')

// What is released can only grow. After a deliberate addition: npm test -- test/api --update
test.each(packages)('the public types of $folder are those that were settled', async ({ folder, path }) => {
  const files = readdirSync(join(path, 'dist')).filter((name) => name.endsWith('.d.ts'))
  const declarations = files.sort().map((name) => {
    const source = ts.createSourceFile(name, readFileSync(join(path, 'dist', name), 'utf8'), ts.ScriptTarget.Latest)
    return withoutHashes(`// ${name}\n${printer.printFile(source)}`)
  })
  await expect(declarations.join('\n')).toMatchFileSnapshot(`api/${folder}.txt`)
})

test('nodes, custom node types and context values are inferred without casts', () => {
  expect(run(root, 'tsc', '--project', 'test/types')).toBe('')
})
