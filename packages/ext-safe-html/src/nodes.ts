import type { BlockContent, DefinitionContent, Parent } from 'mdast'

/** A table that GFM could not hold: it has spans, blocks in its cells, or no single header row. */
export interface HtmlTable extends Parent {
  type: 'htmlTable'
  children: HtmlRow[]
}

/** A row of an `htmlTable`. */
export interface HtmlRow extends Parent {
  type: 'htmlRow'
  children: HtmlCell[]
}

/** A cell of an `htmlRow`. Its spans and alignment are among `data.attributes`. */
export interface HtmlCell extends Parent {
  type: 'htmlCell'
  header: boolean
  children: Block[]
}

/** One `source` of a `picture`. */
export interface PictureSource {
  srcset: string
  media?: string
  type?: string
  sizes?: string
  width?: string
  height?: string
}

export type Block = BlockContent | DefinitionContent

declare module 'mdast' {
  interface RootContentMap {
    htmlTable: HtmlTable
    htmlRow: HtmlRow
    htmlCell: HtmlCell
  }
  interface BlockContentMap {
    htmlTable: HtmlTable
  }
  interface TableData {
    /** Set where the first row is no header. */
    headless?: boolean
  }
  interface ImageData {
    /** What a browser may show instead, from the `picture` around the image. */
    sources?: PictureSource[]
  }
}
