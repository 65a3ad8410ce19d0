import { shadowHost } from '../content'

interface Shared {
  readonly sheet: CSSStyleSheet
  users: number
}

/** The sheets that viewers have added to each document and shadow root, by their text. */
const adopted = new WeakMap<DocumentOrShadowRoot, Map<string, Shared>>()

function takesSheets(root: Node): root is Node & DocumentOrShadowRoot {
  return 'adoptedStyleSheets' in root
}

/**
 * Gives CSS to the trees that an element is in. Constructed sheets pass any Content Security Policy. Viewers share
 * them, and the last to leave takes them away.
 */
export class Sheets {
  #root: Node | undefined
  #undo: Array<() => void> = []
  #observer: ResizeObserver | undefined

  constructor(
    readonly element: Element,
    readonly texts: readonly string[],
  ) {}

  /** Call this again when the element may have moved, as from no tree into a shadow root. */
  follow(): void {
    const root = this.element.getRootNode()
    const window = this.element.ownerDocument.defaultView
    if (root === this.#root || !window) return
    const undo = this.#undo
    this.#root = root
    // A theme that is chosen on any ancestor is defined by the sheet in that ancestor's tree.
    const roots = new Set<Node>([this.element.ownerDocument])
    for (let tree: Node | undefined = root; tree; tree = shadowHost(tree)?.getRootNode()) roots.add(tree)
    this.#undo = [...roots].filter(takesSheets).flatMap((tree) => this.texts.map((text) => adopt(tree, text, window)))
    for (const leave of undo) leave()
    this.#observer?.disconnect()
    if (this.element.isConnected || !window.ResizeObserver) return
    // An element gets its size when it is put into a page, before it is painted there.
    this.#observer = new window.ResizeObserver(() => this.follow())
    this.#observer.observe(this.element)
  }

  remove(): void {
    this.#observer?.disconnect()
    for (const leave of this.#undo.splice(0)) leave()
  }
}

function adopt(root: DocumentOrShadowRoot, text: string, window: typeof globalThis): () => void {
  const sheets = adopted.get(root) ?? new Map<string, Shared>()
  adopted.set(root, sheets)
  const shared = sheets.get(text) ?? { sheet: new window.CSSStyleSheet(), users: 0 }
  sheets.set(text, shared)
  if (shared.users++ === 0) shared.sheet.replaceSync(text)
  if (!root.adoptedStyleSheets.includes(shared.sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, shared.sheet]
  return () => {
    if (--shared.users > 0) return
    sheets.delete(text)
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== shared.sheet)
  }
}
