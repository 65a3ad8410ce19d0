import { assertSame, attempt } from '../failure'
import { type Subject, shoot } from '../subject'

/** A document is plain data: it can be stored or sent to a worker, and rendering leaves it as it was. */
export async function checkDocument(subject: Subject): Promise<void> {
  for (const { source } of subject.samples) {
    const document = await attempt('Parsing', source, () => subject.pipeline.parse(source, subject.call))
    await attempt('Copying the document, which must be plain data,', source, () => structuredClone(document))
    const before = await attempt('Writing the document as JSON', source, () => JSON.stringify(document))
    for (const target of subject.targets) {
      const original = await shoot(subject, document, target)
      const changed = `Rendering on ${target.name} changed the document. A view must copy what it changes.`
      assertSame(changed, source, { before, after: JSON.stringify(document) })
      const copy = await shoot(subject, JSON.parse(before), target)
      const lost = `On ${target.name} the document renders otherwise after a trip through JSON.`
      assertSame(lost, source, { original: original.output, copy: copy.output })
    }
  }
}
