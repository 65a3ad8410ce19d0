// Every npm script comes through here, so that each works on a machine that has only Node and npm.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ensureChromium } from './chromium.mjs'
import { build, install, root, run } from './workspace.mjs'

const [task, ...args] = process.argv.slice(2)

const tasks = {
  async start() {
    build()
    // npm runs scripts in the root, but paths are meant from where it was called.
    process.chdir(process.env.INIT_CWD ?? root)
    const command = join(root, 'packages/markweft/dist/cli.js')
    process.argv = [process.argv[0], command, ...(args.length > 0 ? args : [join(root, 'examples/tour.md')])]
    await import(pathToFileURL(command))
  },
  async test() {
    build({ types: true })
    process.chdir(root)
    await ensureChromium()
    run('vitest', ['run', ...args])
  },
  async bench() {
    build()
    process.chdir(root)
    await ensureChromium()
    run('node', ['bench/index.mjs', ...args])
  },
  conformance() {
    build()
    run('node', ['scripts/conformance.mjs', ...args])
  },
  build: () => build({ types: true }),
  lint: () => run('biome', ['check', '--error-on-warnings', ...args]),
  typecheck: () => run('tsc', ['--project', '.']),
}

install()
await tasks[task]()
