import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe']
const windowsRoots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? [])
const places = [
  '/usr/bin/chromium',
  '/snap/bin/chromium',
  '/opt/google/chrome/chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ...windowsRoots.map((root) => join(root, 'Google/Chrome/Application/chrome.exe')),
]

/** The path of a Chromium: the one that MARKWEFT_CHROMIUM names, one on PATH, or one in a usual place. */
async function findChromium() {
  const chosen = process.env.MARKWEFT_CHROMIUM
  if (chosen && !existsSync(chosen)) throw new Error(`MARKWEFT_CHROMIUM names ${chosen}, which does not exist.`)
  if (chosen) return chosen
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
  const { chromium } = await import('playwright-core')
  return [...onPath, ...places, chromium.executablePath()].find((path) => existsSync(path))
}

/** Installs a Chromium if there is none: Debian's package when root on Debian, else Playwright's download. */
export async function ensureChromium() {
  if (await findChromium()) return
  console.error('Installing Chromium for the browser tests…')
  const run = (command, ...args) => spawnSync(command, args, { stdio: ['ignore', 2, 2] })
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update')
    run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium', 'fonts-dejavu-core')
  }
  if (!(await findChromium())) run(process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium')
  if (!(await findChromium())) throw new Error('Could not install Chromium. Install one, or set MARKWEFT_CHROMIUM.')
}

/** Starts a headless Chromium. */
export async function launchChromium() {
  const executablePath = await findChromium()
  if (!executablePath) throw new Error('No Chromium found. `npm test` installs one, or set MARKWEFT_CHROMIUM.')
  const { chromium } = await import('playwright-core')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
}
