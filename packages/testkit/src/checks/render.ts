import { attempt, excerpt, Fault } from '../failure'
import { type Subject, shoot } from '../subject'

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim()

/** Every sample renders on every back-end, before and after its loads, with the diagnostics that it declares. */
export async function checkRender(subject: Subject): Promise<void> {
  for (const { source, shows, diagnostics: declared = [] } of subject.samples) {
    const texts = new Map<string, string>()
    for (const target of subject.targets) {
      const { name, backend } = target
      await attempt(`Rendering on ${name} without waiting for loads`, source, () =>
        subject.pipeline.render(source, backend, subject.call).release(),
      )
      const { output, diagnostics } = await shoot(subject, source, target)
      const stray = diagnostics.find(({ code, severity }) => severity !== 'info' && !declared.includes(code))
      if (stray) throw new Fault(`On ${name} it gives the diagnostic \`${stray.code}\`: ${stray.message}`, source)
      const missing = declared.find((code) => !diagnostics.some((diagnostic) => diagnostic.code === code))
      if (missing) throw new Fault(`On ${name} it does not give the diagnostic \`${missing}\`.`, source)
      const text = squeeze(target.textIn?.(output) ?? output)
      if (shows !== undefined && !text.includes(squeeze(shows))) {
        throw new Fault(`On ${name} it does not show ${excerpt(shows)}.\noutput:   ${excerpt(text)}`, source)
      }
      if (text.includes('[object Object]') && !source.includes('[object Object]')) {
        throw new Fault(`On ${name} an object was turned into a string.\noutput:   ${excerpt(output)}`, source)
      }
      texts.set(name, text)
    }
    // A rule or a picture may well have no text, so only the text of the page is owed to the others.
    const [blank] = [...texts].find(([, text]) => text === '') ?? []
    if (blank && texts.get('html')) throw new Fault(`It has text on html, but none on ${blank}.`, source)
  }
}
