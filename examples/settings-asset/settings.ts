import { assetRenderer, contextKey, defineExtension, type Loader, type NodeOf } from '@markweft/core'

export type Settings = Record<string, string | number | boolean>

/** The application puts a loader for its own store under this key. */
export const SettingsStore = contextKey<Loader<Settings>>('settings store')

const row = (...cells: string[]): NodeOf<'tableRow'> => ({
  type: 'tableRow',
  children: cells.map((value) => ({ type: 'tableCell', children: [{ type: 'text', value }] })),
})

/** Shows `![](key)` as a table of the settings under that key. It returns mdast, so it works on any back-end. */
export const settings = defineExtension({
  name: 'settings',
  views: [
    assetRenderer({
      type: 'image',
      // A path or a URL is an ordinary image.
      accepts: (node) => /^[\w-]+$/.test(node.url),
      loader: SettingsStore,
      block: true,
      render(handle) {
        if (handle.status === 'pending') return `Loading ${handle.address}…`
        if (handle.status === 'failed') return `Could not load ${handle.address}: ${handle.error.message}`
        const rows = Object.entries(handle.value).map(([name, value]) => row(name, String(value)))
        return { type: 'table', children: [row('Setting', 'Value'), ...rows] }
      },
    }),
  ],
})
