import { createPipeline } from '@markweft/core'
import { checkBackend } from '@markweft/testkit'
import { expect, test } from 'vitest'
import { unity } from './unity'

const render = (source) => createPipeline().render(source, unity()).output

test('marks and links become rich text tags', () => {
  expect(render('**a *b*** [c](</d "e>)')).toBe('<b>a <i>b</i></b> <link="/d%20%22e"><u>c</u></link>')
})

test("a document's own tags stay text", () => {
  expect(render('a </noparse><b>')).toBe('a <noparse><</noparse>/noparse><noparse><</noparse>b>')
})

test('it passes the checks for a back-end', async () => {
  await expect(checkBackend(unity())).resolves.toBeUndefined()
})
