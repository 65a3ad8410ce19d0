import { spawn } from 'node:child_process'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, parse, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { reasonOf } from './failure'
import { statOf } from './files'

/** An opener that still runs after this many milliseconds is the browser itself. */
const patience = 1500

/** A place for a page in a folder that only this user can read. It stays, since a browser reads it later. */
export function temporaryPage(input: string): string {
  return join(mkdtempSync(join(tmpdir(), 'markweft-')), `${input === '-' ? 'page' : parse(input).name}.html`)
}

function opener(): string[] {
  const chosen = process.env.BROWSER?.trim()
  if (chosen) return statOf(chosen) ? [chosen] : chosen.split(/\s+/)
  if (process.platform === 'win32') return ['rundll32', 'url.dll,FileProtocolHandler']
  return [process.platform === 'darwin' ? 'open' : 'xdg-open']
}

/** Opens a page with BROWSER or the system's opener. No shell sees its name. */
export function openPage(path: string): Promise<void> {
  const [program = '', ...args] = opener()
  const url = pathToFileURL(resolve(path)).href
  const placed = args.includes('%s') ? args.map((arg) => (arg === '%s' ? url : arg)) : [...args, url]
  const child = spawn(program, placed, { stdio: 'ignore', detached: true })
  child.unref()
  return new Promise((done, fail) => {
    const timer = setTimeout(done, patience)
    const settle = (reason?: string) => {
      clearTimeout(timer)
      if (reason === undefined) done()
      else fail(new Error(`could not open a browser (${program}: ${reason}). Set BROWSER, or open ${path} yourself.`))
    }
    child.on('error', (error) => settle(reasonOf(error)))
    child.on('exit', (status) => settle(status ? `exit status ${status}` : undefined))
  })
}
