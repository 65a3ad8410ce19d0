import { createPipeline, type Extension } from '@markweft/core'
import { html } from '@markweft/html'

/** Renders with some extensions. The HTML has no line endings beside tags, and no `markweft-` in its classes. */
export function using(...extensions: Extension[]) {
  const pipeline = createPipeline({ extensions, strict: true })
  const compact = (output: string) => output.replace(/\n(?=<|$)|(?<=>)\n/g, '').replaceAll('markweft-', '')
  const show = (source: string) => compact(pipeline.render(source, html()).output)
  return {
    pipeline,
    show,
    /** The content of a source's only paragraph. */
    line: (source: string) => show(source).replace(/^<p>|<\/p>$/g, ''),
    /** The HTML without the extensions. */
    plain: (source: string) => compact(createPipeline().render(source, html()).output),
    /** The different frames of a stream that arrives a character at a time, the finished one included. */
    frames(source: string) {
      const live = pipeline.live()
      const renderer = live.renderer(html())
      const frames = Array.from(source, (character) => {
        live.append(character)
        return compact(renderer.render().output)
      })
      live.end()
      return [...new Set([...frames, compact(renderer.render().output)])].filter(Boolean)
    },
  }
}
