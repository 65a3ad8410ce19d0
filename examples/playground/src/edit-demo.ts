import type { Viewer } from '@markweft/dom'
import { byId } from './controls'

/** Runs the Replace, Insert and Append buttons. They type into the editor, so their changes can be undone there. */
export function editDemo(editor: HTMLTextAreaElement, viewer: Viewer): void {
  let count = 0

  /** The range of the first paragraph that is on screen or below it, else of the last one. */
  function paragraph(): [start: number, end: number] | undefined {
    const { element } = viewer
    const all = [...element.querySelectorAll<HTMLElement>(':scope > p:not(:has(img, video))')]
    const chosen = all.find(({ offsetTop }) => offsetTop >= element.scrollTop) ?? all.at(-1)
    const { start, end } = (chosen && viewer.sourceOf(chosen)?.position) ?? {}
    return start?.offset === undefined || end?.offset === undefined ? undefined : [start.offset, end.offset]
  }

  function on(id: string, plan: (sentence: string) => [start: number, end: number, text: string]): void {
    const button = byId(id, HTMLButtonElement)
    button.addEventListener('click', () => {
      viewer.flush()
      const [start, end, text] = plan(`This paragraph is **edit ${++count}**, made by ${button.textContent}.`)
      editor.focus({ preventScroll: true })
      editor.setSelectionRange(start, end)
      // Deprecated, but the only way to change a text area that keeps its undo history.
      document.execCommand('insertText', false, text)
      button.focus()
      viewer.flush()
      const line = editor.value.slice(0, start + text.trimEnd().length).split('\n').length
      const block = viewer.findByLine(line)
      if (block) viewer.scrollTo(block, { block: 'nearest' })
    })
  }

  const after = (offset: number, text: string): [number, number, string] => [offset, offset, `\n\n${text}`]
  const last = () => editor.value.trimEnd().length
  on('replace', (sentence) => {
    const range = paragraph()
    return range ? [...range, sentence] : after(last(), sentence)
  })
  on('insert', (sentence) => after(paragraph()?.[1] ?? last(), sentence))
  on('append', (sentence) => after(last(), sentence))
}
