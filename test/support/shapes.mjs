const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('')
const sentence = 'The *shuttle* carries the **weft** through the `warp`, as [the guide](https://example.org) shows. '

/** Large documents of the kinds that people really have. Each takes a rough size in characters. */
export const ordinaryShapes = {
  prose: (size) =>
    times(size / 340, (n) => `${n % 4 ? '' : `## Part ${n}\n\n`}${sentence.repeat(3)}\nAnd so on for line ${n}.\n\n`),
  changelog: (size) => times(size / 50, (n) => `## 1.0.${n}\n- fix \`thing\` ${n}\n- add another\n\n`),
  'long list': (size) => times(size / 40, (n) => `- item ${n} with *some* words in it too\n`),
  'long table': (size) =>
    `| n | name | note |\n|--:|---|---|\n${times(size / 40, (n) => `| ${n} | row *${n}* | a few words |\n`)}`,
  'long code': (size) => `\`\`\`js\n${times(size / 40, (n) => `const value${n} = compute(${n}, 'text')\n`)}\`\`\`\n`,
}

/** Inputs that make naive parsers quadratic, overflow the stack or blow up the output. */
export const hostileShapes = {
  'deep quotes': (size) => `${'>'.repeat(size)} a`,
  'deep lists on one line': (size) => `${'- '.repeat(size / 2)}a`,
  'deep lists by indentation': (size) => times(Math.sqrt(size), (n) => `${'  '.repeat(n)}- a\n`),
  'open brackets': (size) => '['.repeat(size),
  'closing brackets': (size) => 'a]'.repeat(size / 2),
  'nested brackets': (size) => `${'['.repeat(size / 2)}a${']'.repeat(size / 2)}`,
  'nested images': (size) => `${'!['.repeat(size / 6)}a${'](b)'.repeat(size / 6)}`,
  'emphasis openers': (size) => '*a '.repeat(size / 3),
  'emphasis closers': (size) => 'a_ '.repeat(size / 3),
  'nested emphasis': (size) => `${'*a **a '.repeat(size / 14)}b${' a** a*'.repeat(size / 14)}`,
  'one run of emphasis': (size) => `${'*'.repeat(size / 2)}a${'*'.repeat(size / 2)}`,
  'link openers': (size) => '[a]('.repeat(size / 4),
  'title openers': (size) => '[a](b ('.repeat(size / 7),
  'comment openers': (size) => `a ${'<!-- '.repeat(size / 5)}`,
  'backtick runs': (size) => times(Math.sqrt(size * 2), (n) => `a${'`'.repeat(n + 1)}`),
  'address starts': (size) => 'a.'.repeat(size / 2),
  'address trails': (size) => `www.a.b/${'.'.repeat(size)}a`,
  'failing addresses': (size) => `[${'www.'.repeat(size / 4)}a_`,
  'lazy lines': (size) => `> a\n${'b\n'.repeat(size / 2)}`,
  'endless paragraph': (size) => 'some plain words on a line\n'.repeat(size / 27),
  'endless quote': (size) => '> - a\n>\n'.repeat(size / 8),
  'long definition, used often': (size) => `[a]: /${'x'.repeat(size / 2)}\n\n${'[a]\n\n'.repeat(size / 10)}`,
  'wide table with short rows': (size) =>
    `${'|a'.repeat(size / 8)}\n${'|-'.repeat(size / 8)}\n${'a\n'.repeat(size / 4)}`,
}
