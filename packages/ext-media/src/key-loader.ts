import type { MediaContent, MediaLoader } from './source'

type Entry = MediaContent | (() => MediaContent | Promise<MediaContent>)

/** A loader for the application's own media, by key. A function is called when a document first shows its key. */
export function keyLoader(entries: Readonly<Record<string, Entry>>): MediaLoader {
  return (key) => {
    const entry = Object.hasOwn(entries, key) ? entries[key] : undefined
    return typeof entry === 'function' ? entry() : entry
  }
}
