/** Puts text on the clipboard, and rejects if the browser refuses. */
export async function copyText(document: Document, text: string): Promise<void> {
  try {
    const clipboard = document.defaultView?.navigator.clipboard
    if (!clipboard) throw new Error('There is no Clipboard API.')
    await clipboard.writeText(text)
  } catch (cause) {
    // A page without HTTPS, or a frame without the permission, still has the older way.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData('text/plain', text)
      event.preventDefault()
      event.stopImmediatePropagation()
    }
    document.addEventListener('copy', fill, true)
    const copied = document.execCommand('copy')
    document.removeEventListener('copy', fill, true)
    if (!copied)
      throw new Error('The browser refused to copy. It allows that only on a click or a key press.', { cause })
  }
}
