import { atRefs } from '@markweft/ext-atref'
import { frontMatter } from '@markweft/ext-extras'
import { article } from './article'
import { documentMacros } from './document-macros'

/** The application's macro comes first, so a document cannot redefine it. */
export const extensions = [frontMatter(), atRefs({ macros: { article }, fallback: documentMacros })]
