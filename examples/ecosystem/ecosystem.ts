import { defineExtension, inlineProcessor, view } from '@markweft/core'
import { normalizeHeadings } from 'mdast-normalize-headings'
import { directiveFromMarkdown } from 'mdast-util-directive'
import { newlineToBreak } from 'mdast-util-newline-to-break'
import { directive } from 'micromark-extension-directive'

/** Generic directives. The packages bring the syntax and the node types, and these entries give them a meaning. */
export const directives = defineExtension({
  name: 'directives',
  micromark: { extension: directive(), fromMarkdown: directiveFromMarkdown() },
  views: [
    view({
      type: 'containerDirective',
      render: ({ name, children }) => ({ type: 'blockContainer', role: 'container', variant: name, children }),
    }),
    view({
      type: 'leafDirective',
      render: ({ name, children }) => ({ type: 'blockContainer', role: 'container', variant: name, children }),
    }),
    inlineProcessor({
      type: 'textDirective',
      accepts: (node) => node.name === 'kbd',
      render: ({ children }) => ({ type: 'inlineContainer', role: 'kbd', children }),
    }),
    // This syntax also takes the `:45` of `08:45`, so other names go back to being text.
    inlineProcessor({
      type: 'textDirective',
      render: ({ name, children }) => (children.length > 0 ? [`:${name}[`, ...children, ']'] : `:${name}`),
    }),
  ],
})

/** Two mdast utilities as transforms. */
export const tidy = defineExtension({
  name: 'tidy',
  transforms: [
    // This one compares headings, so it gets the whole document.
    normalizeHeadings,
    // This one needs no more than a block, so a live document can give it only those that changed.
    { blocks: newlineToBreak },
  ],
})
