// Pictures what the built command shows in a terminal emulator, dark beside light:
//   node packages/ansi/scripts/picture.mjs [FILE.md OUT.png [COLUMNS [ROWS]]]
// Without arguments, it makes the picture in the README.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { launchChromium } from '../../../scripts/chromium.mjs'
import { root } from '../../../scripts/workspace.mjs'
import { terminal } from '../../../test/support/terminal.mjs'

const [
  file = join(root, 'packages/ansi/scripts/picture.md'),
  out = join(root, 'docs/images/terminal.png'),
  columns = '58',
  rows = '200',
] = process.argv.slice(2)
const grounds = { dark: 'color:#d8dade;background:#1b1d22', light: 'color:#24292f;background:#fbfbfa' }
const hex = (color) => `#${color.toString(16).padStart(6, '0')}`

function cellMarkup(cell) {
  const rules = [
    `width:${cell.getWidth() * 9}px`,
    cell.isFgRGB() && `color:${hex(cell.getFgColor())}`,
    cell.isBgRGB() && `background:${hex(cell.getBgColor())}`,
    cell.isBold() && 'font-weight:bold',
    cell.isItalic() && 'font-style:italic',
    cell.isUnderline() && 'text-decoration:underline',
    cell.isStrikethrough() && 'text-decoration:line-through',
  ]
  const text = cell.getChars().replace('&', '&amp;').replace('<', '&lt;')
  return `<span style="${rules.filter(Boolean).join(';')}">${text}</span>`
}

async function pane(theme) {
  const flags = ['--theme', theme, '--width', columns, '--color', 'truecolor', '--hyperlinks', 'always']
  const screen = terminal(Number(columns), 5)
  screen.write(execFileSync(process.execPath, [join(root, 'packages/markweft/dist/cli.js'), file, ...flags]))
  const lines = (await screen.text())
    .split('\n')
    .slice(0, Number(rows))
    .map((_, row) => screen.emulator.buffer.active.getLine(row))
    .map((line) => Array.from({ length: line.length }, (_, column) => cellMarkup(line.getCell(column))).join(''))
  return `<section style="${grounds[theme]}"><div>${lines.join('</div><div>')}</div></section>`
}

const style = `body{margin:0}main{display:inline-flex;font:15px/18px "DejaVu Sans Mono",monospace;white-space:pre}
section{padding:18px}div{display:flex;height:18px}span{flex:none}`
const browser = await launchChromium()
try {
  const page = await browser.newPage()
  await page.setContent(`<style>${style}</style><main>${await pane('dark')}${await pane('light')}</main>`)
  await page.locator('main').screenshot({ path: out })
} finally {
  await browser.close()
}
