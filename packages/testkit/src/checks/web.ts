import { assertSame, Fault } from '../failure'
import { surveyHtml, treeOfHtml } from '../markup'
import { type Subject, shoot, type Target } from '../subject'

type WebSubject = Subject & { readonly html: Target; readonly dom: Target }

/** A browser makes of the HTML the very tree that the DOM back-end builds. */
export async function checkHtmlAndDom(subject: WebSubject): Promise<void> {
  for (const { source } of subject.samples) {
    const html = treeOfHtml((await shoot(subject, source, subject.html)).output)
    const dom = (await shoot(subject, source, subject.dom)).output
    const message = "The parsed HTML and the DOM differ. Write one view for 'web', and nest elements as HTML allows."
    assertSame(message, source, { html, dom })
  }
}

/** Every id is unique and has the call's prefix, so that documents can share a page. */
export async function checkIds({ pipeline, call, samples, html }: WebSubject): Promise<void> {
  const idPrefix = 'own-'
  for (const { source } of samples) {
    const { ids } = surveyHtml((await shoot({ pipeline, call: { ...call, idPrefix } }, source, html)).output)
    const bare = ids.find((id) => !id.startsWith(idPrefix))
    if (bare !== undefined) throw new Fault(`The id "${bare}" lacks the call's \`idPrefix\`.`, source)
    const doubled = ids.find((id) => id.startsWith(idPrefix + idPrefix))
    if (doubled) throw new Fault(`The id "${doubled}" has the prefix twice: \`tools.element\` adds it.`, source)
    const repeated = ids.find((id, index) => ids.indexOf(id) !== index)
    if (repeated) throw new Fault(`The id "${repeated}" is there twice.`, source)
  }
}
