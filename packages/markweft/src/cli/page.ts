import { readFileSync } from 'node:fs'
import { parse } from 'node:path'
import { createContext, type MarkdownDocument } from '@markweft/core'
import { Media } from '@markweft/ext-media'
import { fileLoader } from '@markweft/ext-media/node'
import { type Appearance, appearanceAttributes, stylesheet, type Theme, themeCss, themeNames } from '@markweft/themes'
import { about, UsageError } from './failure'
import { parseJson, statOf } from './files'
import type { Flags } from './flags'
import type { Format } from './format'

const layout =
  'html{color-scheme:var(--markweft-scheme);background:var(--markweft-background)}body{margin:0}main{max-width:52rem;margin:auto}'
const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; base-uri 'none'">`

function lookOf({ theme = 'basic', scheme }: Flags): { appearance: Appearance; css: string } {
  // The terminal's two themes stand for the schemes, so that one habit serves both.
  if (theme === 'dark' || theme === 'light') {
    return { appearance: { scheme: scheme ?? theme }, css: stylesheet({ themes: [] }) }
  }
  const name = themeNames.find((known) => known === theme)
  if (name) return { appearance: { theme, scheme }, css: stylesheet({ themes: [name] }) }
  if (!statOf(theme)) {
    throw new UsageError(`There is no theme or file "${theme}". The page themes are ${themeNames.join(', ')}.`)
  }
  return about(theme, () => {
    // `themeCss` checks it before anything else reads it.
    const custom = parseJson(readFileSync(theme)) as Theme
    const css = stylesheet({ themes: [] }) + themeCss(custom)
    return { appearance: { theme: custom.name, scheme }, css }
  })
}

function frontMatterText(document: MarkdownDocument | undefined, key: string): string | undefined {
  const value: unknown = Object(document?.data.frontMatter)[key]
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}

function asText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;')
}

/** Makes a whole page of HTML fragments, with their theme and their local images inside. */
export function pageFormat(fragment: Format, flags: Flags): Format {
  const { appearance, css } = lookOf(flags)
  const trusted = flags.rawHtml === 'allow' || flags.extension.length > 0
  return {
    backend: fragment.backend,
    call: (call, source) => ({
      ...fragment.call(call, source),
      context: createContext(call.context).with(Media, fileLoader({ root: source.root, base: '.' })),
    }),
    join(results) {
      const document = results[0]?.document
      const heading = document?.outline[0]?.text.trim()
      const title = frontMatterText(document, 'title') || heading || parse(document?.path ?? 'Document').name
      const attributes = { lang: frontMatterText(document, 'lang'), ...appearanceAttributes(appearance) }
      const listed = Object.entries(attributes).map(([name, value]) => (value ? ` ${name}="${asText(value)}"` : ''))
      return [
        '<!doctype html>',
        `<html${listed.join('')}>`,
        '<head>',
        '<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        ...(trusted ? [] : [policy]),
        `<title>${asText(title)}</title>`,
        `<style>\n${css}${layout}\n</style>`,
        '</head>',
        '<body>',
        `<main class="markweft">\n${fragment.join(results)}</main>`,
        '</body>',
        '</html>\n',
      ].join('\n')
    },
  }
}
