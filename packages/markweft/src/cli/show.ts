import { spawnSync } from 'node:child_process'
import { printable } from '@markweft/ansi'
import type { Flags } from './flags'
import { onScreen } from './terminal'

/** The shell's statuses for a command that it could not find or start, and cmd.exe's. */
const notStarted = [126, 127, 9009]

/** Whether a pager has shown the text. */
function paged(text: string, flags: Flags): boolean {
  const { env, stdout } = process
  const pager = env.MARKWEFT_PAGER ?? env.PAGER
  if (!onScreen(flags) || flags.watch || !(flags.pager ?? pager)) return false
  if (!flags.pager && text.split('\n').length <= stdout.rows) return false
  // Ctrl+C belongs to the pager, which would otherwise be left behind on the terminal.
  process.on('SIGINT', () => {})
  // PAGER is a shell command by convention. The text only ever goes to its input.
  const { status } = spawnSync(pager || 'less', {
    shell: true,
    input: text,
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { ...env, LESS: env.LESS === undefined ? '-FRX' : `-R ${env.LESS}` },
  })
  return !notStarted.includes(status ?? 0)
}

/** Text that was not made for a terminal, without the control characters that a document may have put in it. */
export function harmless(text: string): string {
  return process.stdout.isTTY ? text.replace(/[^\t\n]+/g, printable) : text
}

/** Writes to standard output, through the pager if there is one and the text is taller than the terminal. */
export function show(text: string, flags: Flags): void {
  if (text !== '' && !paged(text, flags)) process.stdout.write(text)
}
