import { type Footnote, inlineProcessor, type Views, view } from '@markweft/core'
import type { FootnoteDefinition, FootnoteReference } from 'mdast'

type Marker = (note: Footnote, node: FootnoteReference | FootnoteDefinition) => string

const shortRule = 20

/** The entries for references and their notes, which `marker` ties together. */
export function footnoteViews(marker: Marker = (note) => `[${note.number}]`): Views {
  return [
    inlineProcessor({
      type: 'footnoteReference',
      backend: 'ansi',
      render(node, context, next) {
        const note = context.footnote(node)
        return note ? context.inline.emit(context.tools.style('footnote', marker(note, node))) : next()
      },
    }),
    view({
      type: 'footnotes',
      backend: 'ansi',
      render(node, context) {
        const { tools } = context
        const notes = node.children.map((definition) => {
          const note = context.footnote(definition)
          const content = tools.stack(context.blocks(definition))
          return note ? tools.indent(content, [tools.style('footnote', marker(note, definition)), ' ']) : content
        })
        const rule = tools.fit((width) =>
          tools.paragraph(tools.style('border', tools.glyphs.rule.repeat(Math.min(width, shortRule)))),
        )
        return tools.stack([rule, ...notes], { tight: true })
      },
    }),
  ]
}
