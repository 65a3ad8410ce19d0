/** A seeded source of random numbers. The same seed and stream always give the same sequence. */
export function createRandom(seed, stream = 0) {
  let state = (Math.imul(seed, 0x9e3779b1) ^ Math.imul(stream + 1, 0x85ebca6b)) >>> 0
  const next = () => {
    state = (state + 0x9e3779b9) >>> 0
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97)
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32
  }
  const below = (count) => Math.floor(next() * count)
  return { below, chance: (share) => next() < share, pick: (list) => list[below(list.length)] }
}

const split = (text) => text.split('¦')

/** Pieces of phrasing content, by the construct that they make or break. */
const inlines = [
  split('a¦b¦word¦two words¦ ¦ ¦  ¦\t¦.¦,¦!¦é¦地图¦。¦😀¦\u00a0¦\u2003¦\f¦\0¦\u007f¦1¦ß¦\uFEFF'),
  split('*¦*¦**¦***¦****¦_¦_¦__¦___¦a¦b¦ ¦ ¦.¦*a*¦**b**¦_a_¦a_b¦(¦)'),
  split('~¦~~¦~~¦~~~¦*¦**¦_¦a¦ ¦~~a~~¦\\~¦.'),
  split('[¦[¦]¦]¦![¦](¦)¦(¦[]¦[a]¦[b]¦[A]¦[ ]¦[a b]¦[a¦b]¦](/u)¦](<u v>)¦](u "t")¦ "¦"¦ \'t\'¦ (t)¦<¦>¦ ¦a¦*¦\\]¦]()'),
  split('[^a]¦[^b]¦![^a]¦[^¦^a]¦![ ^a]¦[^A]¦[^a\\]]¦[¦]¦(u)¦[a]¦:¦ ¦*¦!'),
  split('`¦`¦``¦```¦` ¦ `¦a¦ ¦\\¦\\|¦|¦`a`¦\t¦\\`'),
  split('<a¦<b>¦</b>¦</b¦<a b="c">¦ b¦=¦=c¦="¦"¦=\'c\'¦/¦/>¦>¦ ¦<!--¦-->¦-¦<?¦?>¦<![CDATA[¦]]>¦]¦<!A¦<¦<!-->'),
  split('<http://a.b>¦<ab:¦<a:¦<a@b.c>¦<a¦@b¦.c¦-¦!¦>¦<¦ ¦+¦\\¦&amp;'),
  split('\\¦\\\\¦\\*¦\\a¦&¦&amp;¦&copy;¦&nope;¦&#35;¦&#x41;¦&#0;¦&#64;¦&#10;¦&#12345678;¦&#x;¦;¦a¦ ¦\\.¦\\_'),
  split('www.¦www.a.b¦WWW.¦http://¦https://a.b¦HTTPS://¦a¦b.c¦.¦_¦-¦/¦(¦)¦[¦]¦?¦&a;¦&¦<¦ ¦*¦~¦,¦}¦"¦é¦。¦\\.'),
  split('a@b.c¦@¦@b¦a¦.c¦.¦_¦-¦+¦1¦/¦/r¦mailto:¦xmpp:¦:¦ ¦[¦\\_¦&#64;¦www.¦*'),
]

/** Whole lines, by the block that they make or break. */
const blocks = [
  split('# a¦## a #¦#¦# #¦####### a¦#\ta\t##\t¦# a#¦#a¦===¦=¦---¦-¦--¦= =¦***¦* * *¦_ _ _¦- - -¦--- ¦**'),
  split('```¦```¦```js¦``` a  b ¦````¦~~~¦~~~ `a`¦``` `¦```a\\*&amp; \\b¦~~~~ ¦    a¦\ta¦     ¦    ¦  a¦ '),
  split(
    '<div>¦</div>¦<div¦<div/>¦<pre>¦<pre/>¦</pre>¦a</STYLE>¦<!--¦-->¦<?¦?>¦<!A¦>¦<![CDATA[¦]]>¦]]]>¦<b>¦</b> ¦<a b=c/d>',
  ),
  split(
    '| a | b |¦a | b¦|a|¦a|¦|a¦|¦||¦|a||¦a\\|b|c¦|`a\\|b`|¦|-|-|¦-|-¦|-|¦|-|¦:-¦-:¦| :-: | - |¦- | -¦-|¦|:|¦a\\\\|b ¦<b>',
  ),
  split(
    '[a]: /u¦[b]: <u v> "t"¦[A]:¦/u¦"t"¦"t¦t"¦(t)¦[a b]: u (t¦[a¦b]: u¦[a]: u "t" x¦[a]: <>¦[]: u¦[a]: u ""¦[\\]]: u',
  ),
  split('[ ] a¦[x] a¦[X]\ta¦[x]¦[x] ¦[x]  ¦[ ] *a*¦[\t] a¦[¦] a¦[x]a¦[ ]  a¦[a]: /u¦==='),
]

/** The markers of containers, each with what continues it. */
const containers = [
  ...['> ', '> ', '>', '>\t', ' > '].map((marker) => [marker, marker]),
  ...['- ', '- ', '- ', '* ', '+ ', '-   ', ' - ', '1. ', '2. ', '1) ', '10. ', '01. '].map((marker) => [
    marker,
    ' '.repeat(marker.length),
  ]),
  ['-\t', '\t'],
  ['-', '  '],
  ['1.', '   '],
  ['[^a]: ', '    '],
  ['[^b]:', '\t'],
]
const indents = split(' ¦ ¦  ¦   ¦    ¦\t¦ \t¦     ')
const definitions = split('[a]: /u¦[a]: /u\n[b]: /v "t"¦[a b]: /w¦[^a]: n¦[a]: /u\n\n[^a]: n\n[^b]: m')

/**
 * A random document that follows the grammar closely enough to nest, and loosely enough to go wrong everywhere.
 * Each one draws on a few groups of pieces, so that those meet often. `extra` adds groups for other syntax:
 * `{ inlines, blocks }`, each a list of strings.
 */
export function randomDocument(random, extra = {}) {
  const { below, chance, pick } = random
  const draw = (groups, own) => [pick(groups), pick(groups), ...(own ? [own] : [])]
  const words = [...draw(inlines, extra.inlines), ...(chance(0.5) ? [inlines[0]] : [])]
  const lines = draw(blocks, extra.blocks)
  const prose = pick([0.15, 0.5, 0.95])
  const nesting = pick([0, 0.15, 0.4])
  const phrase = () => Array.from({ length: 1 + below(prose > 0.9 ? 12 : 4) }, () => pick(pick(words))).join('')
  const content = () => {
    if (chance(prose > 0.9 ? 0.04 : 0.2)) return ''
    if (chance(prose)) return phrase()
    return pick(pick(lines)) + (chance(0.1) ? phrase() : '')
  }

  let open = chance(0.2) ? [pick(containers)] : []
  const prefix = (first) => {
    if (chance(0.15)) open = open.slice(0, below(open.length + 1))
    const again = first ? 0 : chance(0.2) ? below(open.length + 1) : open.length
    let text = open.map(([marker, further], depth) => (depth < again ? further : marker)).join('')
    if (chance(0.08)) return text.slice(0, below(text.length + 1))
    while (open.length < 4 && chance(nesting)) {
      open = [...open, pick(containers)]
      text += open.at(-1)[0]
    }
    return chance(0.12) ? text + pick(indents) : text
  }

  const count = 1 + below(pick([3, 6, 10]))
  const body = Array.from({ length: count }, (_, index) => {
    const line = prefix(index === 0) + content()
    return chance(0.3) ? line.trimEnd() : line
  })
  const defined = chance(0.3) ? `${pick(definitions)}\n\n` : ''
  const text = chance(0.7) ? defined + body.join('\n') : `${body.join('\n')}\n\n${defined}`.slice(0, -2)
  return (chance(0.4) ? `${text}\n` : text).replaceAll('\n', pick(['\n', '\n', '\n', '\n', '\r\n', '\r']))
}
