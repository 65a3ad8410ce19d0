import { ansiThemes, type Style, type StyleName, type StyleParts, styleNames } from '@markweft/ansi'
import { about, UsageError } from './failure'
import { parseJson, readBytes, writeWhole } from './files'
import { parseWidth } from './flags'
import {
  changeStored,
  checkStored,
  findTheme,
  optionsPath,
  readStored,
  type StoredOptions,
  serialize,
  storedTheme,
} from './stored-options'

const attributes = ['bold', 'dim', 'italic', 'underline', 'inverse', 'strikethrough'] as const
const usage = 'get [KEY], set KEY VALUE, reset [KEY], export [FILE], import FILE or path'

function styleName(key: string): StyleName {
  const name = key.replace(/^styles\./, '')
  const known = styleNames.find((other) => other === name)
  if (known) return known
  if (/^role\../.test(name)) return `role.${name.slice('role.'.length)}`
  throw new UsageError(`There is no option "${key}". Use theme, width, role.NAME or one of ${styleNames.join(', ')}.`)
}

/** Reads `bold #ff8800 on black`, a raw sequence or JSON. What it means is checked when it is stored. */
function parseStyle(text: string): Style {
  if (text.startsWith('{')) return about(text, () => JSON.parse(text))
  // An ESC is hard to type, so people write it as their shell or language does.
  const raw = /^(?:\p{Cc}|\\e|`e|\\033|\\x1b|\\u001b)?(\[.*)/isu.exec(text)?.[1]
  if (raw) return raw
  const style: StyleParts = {}
  for (const [, on, word = ''] of text.matchAll(/(on\s+)?(\S+)/g)) {
    const attribute = attributes.find((name) => name === word && !on)
    const layer = on ? 'background' : 'color'
    if (attribute) style[attribute] = true
    else if (style[layer] !== undefined) {
      throw new UsageError(`"${text}" is not a style. Write ${attributes.join(', ')}, one colour, and "on COLOUR".`)
    } else if (word !== 'plain') style[layer] = /^\d+$/.test(word) ? Number(word) : word
  }
  return style
}

function describeStyle(style: Style = {}): string {
  if (typeof style === 'string') return style.slice(style.indexOf('['))
  const background = style.background === undefined ? [] : ['on', style.background]
  return [...attributes.filter((name) => style[name]), style.color ?? [], background].flat().join(' ') || 'plain'
}

/** Every option with the value in force. */
function effective(stored: StoredOptions): Map<string, string> {
  const { theme = 'dark', width = 'auto' } = stored
  const merged = storedTheme(stored)
  const styles = new Map(Object.entries((typeof merged === 'string' ? ansiThemes[merged] : merged).styles))
  return new Map([
    ['theme', typeof theme === 'string' ? theme : 'custom'],
    ['width', String(width)],
    ...[...new Set([...styleNames, ...styles.keys()])].map((name) => [name, describeStyle(styles.get(name))] as const),
  ])
}

function get(key: string | undefined): string {
  const values = effective(readStored())
  if (key !== undefined) return `${values.get(key) ?? values.get(styleName(key)) ?? 'plain'}\n`
  const size = Math.max(...[...values.keys()].map((name) => name.length))
  return [...values].map(([name, value]) => `${name.padEnd(size)}  ${value}\n`).join('')
}

/** The stored options with one value changed, or without it. */
function changed(key: string, value?: string): StoredOptions {
  const stored = readStored()
  if (key === 'theme') return { ...stored, theme: value === undefined ? value : findTheme(value) }
  if (key === 'width') {
    return {
      ...stored,
      width: value === undefined || value === 'auto' ? undefined : about(key, () => parseWidth(value)),
    }
  }
  const name = styleName(key)
  const { [name]: _, ...others } = stored.styles ?? {}
  return { ...stored, styles: value === undefined ? others : { ...stored.styles, [name]: parseStyle(value) } }
}

/** `markweft options …`. Returns what to print. */
export async function optionsCommand([action = 'get', first, ...rest]: string[]): Promise<string> {
  if (action === 'set' && first !== undefined && rest.length > 0) {
    await changeStored(() => changed(first, rest.join(' ')))
    return ''
  }
  if (rest.length > 0) throw new UsageError(`"options" takes ${usage}.`)
  if (action === 'get') return get(first)
  if (action === 'path') return `${optionsPath()}\n`
  if (action === 'export') {
    const text = serialize(checkStored(readStored()))
    if (first === undefined || first === '-') return text
    writeWhole(first, text)
  } else if (action === 'reset') await changeStored(() => (first === undefined ? { version: 1 } : changed(first)))
  else if (action === 'import' && first !== undefined) {
    const bytes = await about(first, () => readBytes(first))
    const imported = about(first, () => checkStored(parseJson(bytes)))
    await changeStored(() => imported)
  } else throw new UsageError(`"options" takes ${usage}.`)
  return ''
}
