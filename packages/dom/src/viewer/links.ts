import { isElement } from '../content'
import { reveal } from './anchors'
import type { Events } from './events'
import type { Viewer } from './viewer'

/** Reports clicks on links, and follows those to an anchor within the viewer. */
export function handleLinks(viewer: Viewer, events: Events, find: (anchor: string) => Element | undefined): void {
  const { element, signal } = viewer
  const onClick = (event: MouseEvent) => {
    const link = isElement(event.target) ? event.target.closest('a[href], area[href]') : null
    if (!link || !element.contains(link) || event.defaultPrevented) return
    const href = link.getAttribute('href') ?? ''
    events.emit('link', { href, element: link, event })
    if (!href.startsWith('#') || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return
    // Also where there is no such anchor: the browser would look for it in the rest of the page.
    event.preventDefault()
    const target = signal.aborted ? undefined : find(href)
    if (target) reveal(element, target)
    if (target && target !== element) focusOn(target)
  }
  element.addEventListener('click', onClick, { signal })
}

/** Lets the keyboard go on from the target of a link, as it would after a jump within a page. */
function focusOn(target: Element & Partial<HTMLOrSVGElement>): void {
  if ((target.tabIndex ?? 0) < 0) {
    target.tabIndex = -1
    target.addEventListener('blur', () => target.removeAttribute('tabindex'), { once: true })
  }
  target.focus?.({ preventScroll: true })
}
