import { readdirSync } from 'node:fs'
import { basename, dirname, extname, join, relative, resolve } from 'node:path'
import { about, UsageError } from './failure'
import { holds, isFolder, statOf } from './files'
import type { Flags } from './flags'

/** One file to render. */
export interface Source {
  /** As it was given, or `-` for standard input. */
  path: string
  /** The folder that its includes and images must be in. */
  root: string
  /** Where its output goes under `--out-dir`. */
  target?: string
}

export const markdownEnding = /\.(?:md|markdown|mdown|mkd)$/i
const endings = { ansi: '.ansi', html: '.html', text: '.txt', ast: '.json' }

export function nameOf({ path }: Source): string {
  return path === '-' ? '<stdin>' : path
}

/** The Markdown files below a folder, without hidden ones, packages and linked folders. */
function markdownFiles(folder: string): string[] {
  const entries = about(folder, () => readdirSync(folder, { withFileTypes: true }))
  return entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name)
      return entry.isDirectory() ? markdownFiles(path) : markdownEnding.test(path) ? [path] : []
    })
}

/** The files that the operands stand for. */
export function sourcesOf(operands: readonly string[], flags: Flags): Source[] {
  const { outDir } = flags
  if (flags.root !== undefined && !isFolder(flags.root)) throw new UsageError(`--root ${flags.root} is not a folder.`)
  if (outDir !== undefined && statOf(outDir)?.isDirectory() === false) {
    throw new UsageError(`--out-dir ${outDir} is not a folder.`)
  }
  return operands.flatMap((operand): Source[] => {
    const folder = operand !== '-' && isFolder(operand)
    const root = resolve(flags.root ?? (holds('.', operand) ? '.' : folder ? operand : dirname(operand)))
    if (outDir === undefined) {
      if (folder) throw new UsageError(`${operand} is a folder. Name a file, or convert all of them with --out-dir.`)
      return [{ path: operand, root }]
    }
    if (operand === '-') throw new UsageError('--out-dir needs files or a folder. For standard input, use --output.')
    const paths = folder ? markdownFiles(operand) : [operand]
    if (paths.length === 0) throw new Error(`${operand}: there is no Markdown file in this folder`)
    return paths.map((path) => {
      const name = folder ? relative(operand, path) : basename(path)
      return { path, root, target: join(outDir, name.slice(0, name.length - extname(name).length) + endings[flags.to]) }
    })
  })
}
