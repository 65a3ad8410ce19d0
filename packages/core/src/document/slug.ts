/**
 * GitHub's id for a heading's text. It gives what github-slugger does, whose table of characters would add 4 kB
 * to a bundle, and also keeps the letters that Unicode has gained since that table was made.
 */
export function slug(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-')
}
