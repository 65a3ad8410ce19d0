import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { race, table, targets } from './measure.mjs'

const folder = mkdtempSync(join(tmpdir(), 'markweft-'))
const file = join(folder, 'small.md')
writeFileSync(file, '# Notes\n\nSome *plain* text with [a link](https://example.org).\n\n- one\n- two\n')
const command = fileURLToPath(new URL('../packages/markweft/dist/cli.js', import.meta.url))
// Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, which would flatter the ratio.
const env = { PATH: process.env.PATH, HOME: folder, XDG_CONFIG_HOME: folder }
const node =
  (...args) =>
  () =>
    execFileSync(process.execPath, args, { env: env })

const times = race({ 'node -e 0': node('-e', '0'), markweft: node(command, file, '--color', 'always') }, { rounds: 31 })
rmSync(folder, { recursive: true })
table('The command on a small file', ['', 'ms'], Object.entries(times))
targets([['the command / node -e 0', times.markweft / times['node -e 0'], 4]])
