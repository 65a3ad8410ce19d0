// A browser knows all 2,125 names, so its bundle can do without their 12 kB. micromark's own browser build asks
// through innerHTML as it loads, which throws in a worker and under Trusted Types.

interface TrustedTypes {
  createPolicy(name: string, rules: { createHTML(text: string): string }): { createHTML(text: string): string }
}

/** The names from U+00A0 to U+00FF in order, then those of `others`. A worker has no parser to ask for more. */
const names =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml amp lt gt quot apos ndash mdash hellip lsquo rsquo ldquo rdquo bull euro trade larr rarr'
const others = '&<>"\'–—…‘’“”•€™←→'

let policy: ReturnType<TrustedTypes['createPolicy']> | undefined

/** The character that a name such as `copy` stands for. */
export function decodeNamedCharacterReference(name: string): string | false {
  if (!/^[a-z\d]+$/i.test(name)) return false
  const index = names.split(' ').indexOf(name)
  if (index !== -1) return others[index - 96] ?? String.fromCharCode(160 + index)
  if (typeof document === 'undefined') return false
  const element: HTMLElement & { setHTML?(markup: string): void } = document.createElement('i')
  const reference = `&${name};`
  if (element.setHTML) element.setHTML(reference)
  else {
    // TypeScript's DOM library lacks Trusted Types. The policy only ever sees letters and digits between & and ;.
    policy ??= (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes?.createPolicy('markweft', {
      createHTML: String,
    })
    element.innerHTML = policy?.createHTML(reference) ?? reference
  }
  const text = element.textContent ?? ''
  // An unknown name that starts with an old one is decoded in part: `&notit;` gives `¬it;`.
  return text.endsWith(';') && name !== 'semi' ? false : text
}
