import { type Backend, checkOptions, type Shape } from '@markweft/core'
import { blockViews } from './blocks'
import { phrasingProcessors } from './phrasing'

/** Options of the text back-end. */
export interface TextOptions {
  /** Puts each link's address after its label, in round brackets. Default false. */
  linkAddresses?: boolean | undefined
  /** `escape` (the default) keeps raw HTML as the text that it is, and `drop` leaves it out. */
  rawHtml?: 'escape' | 'drop' | undefined
}

/** What text views find at `context.tools`. */
export interface TextTools {
  readonly options: { readonly linkAddresses: boolean; readonly rawHtml: 'escape' | 'drop' }
}

declare module '@markweft/core' {
  interface BackendMap {
    text: { block: string; inline: string; tools: TextTools }
  }
}

const shape: Shape = { linkAddresses: 'boolean', rawHtml: ['escape', 'drop'] }

const views = [blockViews, phrasingProcessors]

/** The back-end that writes plain text to copy, index or mail. Nothing is escaped, and no newline ends it. */
export function text(options: TextOptions = {}): Backend<string, string, string, TextTools> {
  const { linkAddresses = false, rawHtml = 'escape' } = checkOptions('the text back-end', shape, options)
  return {
    names: ['text'],
    views,
    tools: () => ({ options: { linkAddresses, rawHtml } }),
    text: (value) => value,
    joinInline: (parts) => parts.join(''),
    joinBlocks: (blocks) => blocks.filter(Boolean).join('\n\n'),
    finish: (blocks) => blocks.filter(Boolean).join('\n\n').replace(/\r\n?/g, '\n'),
  }
}
