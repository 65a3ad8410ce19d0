import { checkOptions, createPipeline, type LiveDocument, type Shape } from '@markweft/core'
import { type TextOptions, text } from '@markweft/text'
import { applyAppearance } from '@markweft/themes'
import { isElement, recipes } from '../content'
import { findAnchor, findByAttribute, reveal } from './anchors'
import { copyText } from './clipboard'
import { Events } from './events'
import { hostIn, occupy } from './host'
import { labelsFor, localeAt } from './labels'
import { handleLinks } from './links'
import { Painter } from './painter'
import { Sheets } from './sheets'
import { findByLine, originViews, sourceOf } from './source-map'
import { enableTasks, handleTasks, nameTasks } from './tasks'
import type { Viewer, ViewerOptions, ViewerPart, ViewerPartSetup } from './viewer'

const shape: Shape = {
  pipeline: 'object',
  source: 'string',
  locale: 'string',
  translations: 'object',
  parts: 'array',
  context: 'object',
  path: 'string',
  idPrefix: 'string',
  signal: 'object',
  views: 'array',
  rawHtml: ['escape', 'drop', 'allow'],
  allowUrl: 'function',
  headingIds: 'boolean',
}

/** Makes a viewer with no styles and no controls but the `parts` that it is given. A bundler leaves the others out. */
export function mountBare(target: HTMLElement | ShadowRoot, options: ViewerOptions = {}): Viewer {
  const { theme, scheme, size, ...rest } = options
  const given = checkOptions('the viewer', shape, rest)
  const { pipeline = createPipeline(), context, path, idPrefix = '', signal, rawHtml, allowUrl, headingIds } = given
  signal?.throwIfAborted()
  const element = hostIn(target)
  let locale = given.locale ?? localeAt(target)
  let labels = labelsFor(locale, given.translations)
  const webLabels = () => ({ footnotes: labels.footnotes, backToReference: labels.backToReference })
  const controller = new AbortController()
  const events = new Events((name) => name === 'task' && enableTasks(element, events.heard('task')))
  let setups: ViewerPartSetup[] = []
  let painter: Painter | undefined
  let sheets: Sheets | undefined

  function running(): Painter {
    if (controller.signal.aborted) throw new Error('This viewer has been destroyed.')
    if (!painter) throw new Error('The viewer has no document yet: its parts are still being set up.')
    return painter
  }

  function shown(): Painter {
    const current = running()
    current.flush()
    return current
  }

  function change(make: (live: LiveDocument) => void): void {
    make(running().live)
    running().schedule()
  }

  function prepare(block: DocumentFragment): void {
    for (const child of block.children) {
      if (recipes.has(child) && !child.matches('[dir], pre, .markweft-code, math')) child.setAttribute('dir', 'auto')
    }
    // These scroll within themselves, which the keyboard must be able to do too.
    for (const box of block.querySelectorAll('pre, table, math[display=block]')) {
      if (!box.hasAttribute('tabindex')) box.setAttribute('tabindex', '0')
    }
    nameTasks(block, labels.task)
    enableTasks(block, events.heard('task'))
    for (const setup of setups) setup.prepare?.(block)
  }

  function painted(elements: Element[]): void {
    sheets?.follow()
    events.emit('render', { elements })
  }

  function find(wanted: string | Element): Element | undefined {
    shown()
    if (typeof wanted === 'string') return findAnchor(element, wanted, idPrefix)
    return isElement(wanted) && element.contains(wanted) ? wanted : undefined
  }

  function getText(options?: TextOptions): string {
    // Shown first, so that the assets which the text needs are held, and outlast its renderer.
    const writer = shown().live.renderer(text({ rawHtml: rawHtml === 'drop' ? 'drop' : 'escape', ...options }))
    try {
      return writer.render().output
    } finally {
      writer.close()
    }
  }

  function destroy(): void {
    if (controller.signal.aborted) return
    controller.abort()
    signal?.removeEventListener('abort', destroy)
    events.clear()
    leave(giveBack)
    painter?.close()
    sheets?.remove()
  }

  const viewer: Viewer = {
    element,
    signal: controller.signal,
    get source() {
      return painter?.live.source ?? ''
    },
    get document() {
      return running().live.document
    },
    get diagnostics() {
      return shown().frame?.diagnostics ?? []
    },
    get locale() {
      return locale
    },
    get labels() {
      return labels
    },
    update: (source) => change((live) => live.update(source)),
    append: (chunk) => change((live) => live.append(chunk)),
    end: () => change((live) => live.end()),
    flush: () => void shown(),
    idle: async () => painter?.idle(),
    scrollTo(wanted, options) {
      const found = find(wanted)
      if (found) reveal(element, found, options)
      return found !== undefined
    },
    findByAttribute: (name, value) =>
      findByAttribute(shown().element, name, name === 'id' && value !== undefined ? idPrefix + value : value),
    findByLine: (line) => findByLine(shown().slots, line),
    sourceOf: (node) => sourceOf(shown().slots, node),
    getText,
    copyAll: async (options) => copyText(element.ownerDocument, getText(options)),
    setLocale(tag) {
      const current = running()
      if (tag === locale) return
      labels = labelsFor(tag, given.translations)
      locale = tag
      current.configure({ labels: webLabels() })
    },
    setAppearance: (appearance) => applyAppearance(running().element, appearance),
    on: (name, listener) => events.on(name, listener),
    destroy,
  }

  // Until the first document is shown, a failure must not cost the element its children.
  let giveBack = [...target.childNodes]
  const leave = occupy(target, element)
  try {
    applyAppearance(element, { theme, scheme, size })
    setups = (given.parts ?? []).map((part, index) => setUp(part, index, viewer))
    const views = [originViews(), setups.map((setup) => setup.views ?? []), given.views ?? []]
    const live = pipeline.live({ context, path, idPrefix, views })
    painter = new Painter(element, live, { rawHtml, allowUrl, headingIds, labels: webLabels() }, { prepare, painted })
    sheets = new Sheets(
      element,
      setups.flatMap(({ css }) => css ?? []),
    )
    handleLinks(viewer, events, find)
    handleTasks(viewer, events)
    signal?.addEventListener('abort', destroy)
    viewer.update(given.source ?? '')
    viewer.flush()
    giveBack = []
  } catch (error) {
    destroy()
    throw error
  }
  return viewer
}

function setUp(part: ViewerPart, index: number, viewer: Viewer): ViewerPartSetup {
  const setup = typeof part === 'function' ? (part(viewer) ?? {}) : undefined
  if (typeof setup === 'object') return setup
  throw new TypeError(`parts[${index}] is not a part. Write \`imagePreview()\`, for example, with its brackets.`)
}
