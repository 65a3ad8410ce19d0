/** Where each variant's capitals, and its digits if it has any, start among Unicode's mathematical letters. */
const starts: Record<string, [letters: number, digits?: number | undefined, greek?: number]> = {
  bold: [0x1d400, 0x1d7ce, 0x1d6a8],
  italic: [0x1d434, undefined, 0x1d6e2],
  'bold-italic': [0x1d468, 0x1d7ce, 0x1d71c],
  script: [0x1d49c],
  fraktur: [0x1d504],
  'double-struck': [0x1d538, 0x1d7d8],
  'sans-serif': [0x1d5a0, 0x1d7e2],
  'bold-sans-serif': [0x1d5d4, 0x1d7ec],
  'sans-serif-italic': [0x1d608],
  monospace: [0x1d670, 0x1d7f6],
}

/** The letters that Unicode had before that block, which has holes for them. */
const older: Record<string, [plain: string, styled: string]> = {
  italic: ['h', 'ℎ'],
  script: ['BEFHILMRego', 'ℬℰℱℋℐℒℳℛℯℊℴ'],
  fraktur: ['CHIRZ', 'ℭℌℑℜℨ'],
  'double-struck': ['CHNPQRZ', 'ℂℍℕℙℚℝℤ'],
}

/** Spells text in the letters of a `mathvariant`. */
export function inAlphabet(text: string, variant: string): string {
  const [letters, digits, greek] = starts[variant] ?? []
  if (!letters) return text
  const [plain = '', styled = ''] = older[variant] ?? []
  return text.replace(/[A-Za-z\dΑ-Ωα-ω]/g, (character) => {
    if (plain.includes(character)) return styled.charAt(plain.indexOf(character))
    const code = character.charCodeAt(0)
    if (code < 0x41) return digits ? String.fromCodePoint(digits + code - 0x30) : character
    if (code < 0x7b) return String.fromCodePoint(letters + (code < 0x61 ? code - 0x41 : code - 0x61 + 26))
    return greek ? String.fromCodePoint(greek + (code < 0x3b1 ? code - 0x391 : code - 0x3b1 + 26)) : character
  })
}
