import { collection } from '@markweft/core'
import { blockViews } from './blocks'
import { codeView } from './code'
import { containerViews } from './containers'
import { footnoteViews } from './footnotes'
import { listViews } from './lists'
import { phrasingProcessors } from './phrasing'
import { tableViews } from './tables'

/** The views of CommonMark, GFM and the neutral containers, for any element factory. */
export const webViews = collection(
  blockViews,
  codeView,
  listViews,
  tableViews,
  footnoteViews,
  containerViews,
  phrasingProcessors,
)
