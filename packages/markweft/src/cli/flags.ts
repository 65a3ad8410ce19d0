import { extname } from 'node:path'
import type { ColorDepth } from '@markweft/ansi'
import type { Limits } from '@markweft/core'
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { UsageError } from './failure'

export type Format = 'ansi' | 'html' | 'text' | 'ast'

/** The command's options. help.md says what each does. */
export interface Flags {
  to: Format
  width?: number
  theme?: string
  scheme?: 'system' | 'light' | 'dark'
  color: 'auto' | 'always' | 'never' | Exclude<ColorDepth, 'none'>
  hyperlinks: 'auto' | 'always' | 'never'
  ascii?: boolean
  wrapCode: boolean
  pager?: boolean
  stream?: boolean
  preset: 'commonmark' | 'gfm' | 'standard'
  rawHtml?: 'safe' | 'escape' | 'drop' | 'allow'
  extension: string[]
  include: boolean
  highlight: boolean
  fastParser: boolean
  limit: Partial<Limits>
  root?: string
  encoding?: string
  output?: string
  outDir?: string
  standalone?: boolean
  browser?: boolean
  watch?: boolean
  strict?: boolean
  quiet?: boolean
  help?: boolean
  version?: boolean
}

const rawHtmlModes = ['safe', 'escape', 'drop', 'allow']
const formatsByEnding = new Map<string, Format>([
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.txt', 'text'],
  ['.json', 'ast'],
])

export function parseWidth(text: string): number {
  if (!/^\d{1,5}$/.test(text)) throw new InvalidArgumentError('Expected a number of columns, or 0 for no wrapping.')
  return Number(text)
}

function addLimit(text: string, limits: Partial<Limits>): Partial<Limits> {
  const [, name, value] = /^(\w+)=(\d+|Infinity)$/.exec(text) ?? []
  if (!name) throw new InvalidArgumentError('Expected NAME=NUMBER, such as nesting=200.')
  return { ...limits, [name]: Number(value) }
}

export function command(): Command {
  const choice = (flags: string, choices: string[]) => new Option(flags).choices(choices)
  return new Command('markweft')
    .argument('[operands...]')
    .addOption(choice('-t, --to <format>', ['ansi', 'html', 'text', 'ast']))
    .option('-w, --width <columns>', '', parseWidth)
    .option('--theme <name>')
    .addOption(choice('--scheme <scheme>', ['system', 'light', 'dark']))
    .addOption(choice('--color <when>', ['auto', 'always', 'never', '16', '256', 'truecolor']).default('auto'))
    .addOption(choice('--hyperlinks <when>', ['auto', 'always', 'never']).default('auto'))
    .option('--ascii')
    .option('--no-wrap-code')
    .option('-p, --pager')
    .option('--no-pager')
    .option('--stream')
    .option('--no-stream')
    .addOption(choice('--preset <name>', ['commonmark', 'gfm', 'standard']).default('standard'))
    .addOption(choice('--raw-html <mode>', rawHtmlModes))
    .option('-e, --extension <package>', '', (name, names: string[]) => [...names, name], [])
    .option('--no-include')
    .option('--no-highlight')
    .option('--no-fast-parser')
    .option('--limit <name=number>', '', addLimit, {})
    .option('--root <folder>')
    .option('--encoding <name>')
    .option('-o, --output <file>')
    .addOption(new Option('--out-dir <folder>').conflicts(['output', 'browser']))
    .option('-s, --standalone')
    .option('--browser')
    .option('--watch')
    .option('--strict')
    .option('-q, --quiet')
    .helpOption(false)
    .option('-h, --help')
    .option('-V, --version')
    .configureOutput({ outputError() {} })
    .exitOverride()
}

/** `--raw-html` alone means `allow`. As an optional value of the parser's, it would swallow a file's name. */
function withRawHtmlMode(args: readonly string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  return args.map((arg, index) =>
    index < end && arg === '--raw-html' && !rawHtmlModes.includes(args[index + 1] ?? '') ? '--raw-html=allow' : arg,
  )
}

export function parseArguments(args: readonly string[]): { flags: Flags; operands: string[] } {
  const parser = command()
  try {
    parser.parse(withRawHtmlMode(args), { from: 'user' })
  } catch (error) {
    throw error instanceof CommanderError ? new UsageError(error.message.replace(/^error: /, '')) : error
  }
  const given = parser.opts<Omit<Flags, 'to'> & { to?: Format }>()
  const standalone = given.standalone || given.browser
  const implied = standalone || given.outDir ? 'html' : formatsByEnding.get(extname(given.output ?? '').toLowerCase())
  const to = given.to ?? implied ?? 'ansi'
  if (standalone && to !== 'html') throw new UsageError(`--standalone and --browser write HTML, and not --to ${to}.`)
  const output = given.output === '-' ? undefined : given.output
  return { flags: { ...given, to, standalone, output }, operands: parser.args }
}
