import type { CodeToken } from '@markweft/core'
import { normalizeTheme, type ThemeRegistration } from '@shikijs/primitive'
import { Theme } from 'shiki/textmate'
import { legible, type Scheme } from './contrast'

export type Style = Omit<CodeToken, 'text'>

type ScopePath = Parameters<Theme['match']>[0]

/** A list of scopes, with the colour that each theme gives it. */
interface Entry {
  path: ScopePath
  light: number
  dark: number
  font: number
  style: Style
  below: Map<string, Entry>
}

const italic = 1
const bold = 2
const maxEntries = 50_000

/** Colours scopes for both schemes at once, so that code is tokenized once rather than once for each theme. */
export class Palette {
  readonly #themes: Record<Scheme, Theme>
  readonly #colors: Record<Scheme, string[]>
  readonly #root: Entry
  /** One object for each look, so that neighbouring tokens can be compared by identity. */
  readonly #styles = new Map<string, Style>()
  #entries = 0

  constructor(themes: Record<Scheme, ThemeRegistration>, contrast: number) {
    const compile = (scheme: Scheme) => Theme.createFromRawTheme(normalizeTheme(structuredClone(themes[scheme])))
    const colors = (scheme: Scheme) => this.#themes[scheme].getColorMap().map((hex) => legible(hex, scheme, contrast))
    this.#themes = { light: compile('light'), dark: compile('dark') }
    this.#colors = { light: colors('light'), dark: colors('dark') }
    const light = this.#themes.light.getDefaults().foregroundId
    const dark = this.#themes.dark.getDefaults().foregroundId
    this.#root = { path: null, light, dark, font: 0, style: {}, below: new Map() }
    this.#styles.set(`${light} ${dark} 0`, this.#root.style)
  }

  styleOf(scopes: readonly string[]): Style {
    if (this.#entries > maxEntries) {
      this.#root.below.clear()
      this.#entries = 0
    }
    let entry = this.#root
    for (const scope of scopes) entry = entry.below.get(scope) ?? this.#add(entry, scope)
    return entry.style
  }

  #add(parent: Entry, scopeName: string): Entry {
    // The class of scope paths is not exported, and `match` reads only these two of its fields.
    const path = { parent: parent.path, scopeName } as ScopePath
    const inLight = this.#themes.light.match(path)
    const light = inLight?.foregroundId || parent.light
    const dark = this.#themes.dark.match(path)?.foregroundId || parent.dark
    const font = inLight && inLight.fontStyle >= 0 ? inLight.fontStyle & (italic | bold) : parent.font
    const entry = { path, light, dark, font, style: this.#style(light, dark, font), below: new Map() }
    parent.below.set(scopeName, entry)
    this.#entries++
    return entry
  }

  #style(light: number, dark: number, font: number): Style {
    const key = `${light} ${dark} ${font}`
    // Text in the themes' own foreground takes the colour of the page or the terminal.
    const colored = light !== this.#root.light || dark !== this.#root.dark
    const style = this.#styles.get(key) ?? {
      ...(colored && { light: this.#colors.light[light], dark: this.#colors.dark[dark] }),
      ...(font & bold && { bold: true }),
      ...(font & italic && { italic: true }),
    }
    this.#styles.set(key, style)
    return style
  }
}
