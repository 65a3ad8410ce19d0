const span = (role) => (children) => ({ type: 'inlineContainer', role, children })
const leaf = ([value]) => ({ type: 'inlineCode', value })
const text = (value) => ({ type: 'text', value })

/** An extension with every kind of rule, many of which start where built-in syntax does. */
export const everyRule = {
  name: 'every-rule',
  syntax: [
    { kind: 'delimiter', marker: '==', node: span('mark') },
    { kind: 'delimiter', marker: '=', withinWords: true, node: span('small') },
    { kind: 'delimiter', marker: '^', withinWords: true, node: span('sup') },
    { kind: 'delimiter', marker: '~', withinWords: true, node: span('sub') },
    {
      kind: 'delimiter',
      marker: '++',
      node: (children) => (children.length > 1 ? undefined : span('insert')(children)),
    },
    { kind: 'delimiter', marker: '%', node: () => text('www.a.b') },
    { kind: 'inline', trigger: '$', pattern: /\$[^$]+\$/, node: leaf },
    { kind: 'inline', trigger: ':', pattern: /:(\w+):/, node: ([, name]) => (name === 'no' ? undefined : text(name)) },
    { kind: 'inline', trigger: '@', pattern: /(?<= )@\w+/, node: () => span('cite')([text('a@b.c')]) },
    { kind: 'inline', trigger: '[', pattern: /\[\[[^\]]*\]\]/, node: leaf },
    { kind: 'inline', trigger: '\\', pattern: /\\\(.*?\\\)/, node: leaf },
    { kind: 'inline', trigger: '`', pattern: /`\$.*?\$`/, node: leaf },
    { kind: 'inline', trigger: 'Tw→😀', pattern: /T-\d|w!|→.|😀/u, node: leaf },
    {
      kind: 'inline',
      trigger: '{',
      pattern: /\{.*$/,
      node: (match, context) => {
        context.report({ code: 'brace', severity: 'warning', message: match[0] })
        return leaf(match)
      },
    },
    { kind: 'line', trigger: '=', pattern: /={4}/, node: () => ({ type: 'thematicBreak' }) },
    { kind: 'line', trigger: '#', pattern: /# !/, interrupts: false, node: () => ({ type: 'thematicBreak' }) },
    { kind: 'line', trigger: '[', pattern: /\[toc\]/, interrupts: false, node: () => ({ type: 'thematicBreak' }) },
    {
      kind: 'line',
      trigger: '!',
      pattern: /!(.+)/,
      node: ([, rest]) => ({ type: 'paragraph', children: [text(rest)] }),
    },
    {
      kind: 'fence',
      trigger: ':',
      pattern: /(:{3,}) ?(\w+)/,
      close: ([, colons]) => new RegExp(`${colons}:*`),
      content: 'markdown',
      node: ([, , variant]) => ({ type: 'blockContainer', role: 'container', variant, children: [] }),
    },
    {
      kind: 'fence',
      trigger: '$',
      pattern: /\$\$/,
      close: /\$\$/,
      content: 'text',
      node: () => ({ type: 'code', lang: 'math', value: '' }),
    },
    { kind: 'preamble', pattern: /\+\+\+/, close: /\+\+\+/, node: (value) => ({ type: 'yaml', value }) },
  ],
}

/** Pieces for documents that use `everyRule`. */
export const rulePieces = {
  inlines: '==¦==¦=¦^¦^¦~¦++¦++¦%¦$¦$a$¦:a:¦:no:¦ @a¦[[a]]¦\\(¦\\)¦`$¦$`¦T-1¦w!¦→¦{¦a¦ ¦*¦\\=¦===¦==a==¦[¦](u)'.split(
    '¦',
  ),
  blocks: '====¦# !¦[toc]¦!www.a.b¦:::a¦::: b¦::::a¦:::¦:::¦::::¦$$¦$$¦+++¦|-|¦a'.split('¦'),
}

/** Pieces for documents that use the `standard()` preset. */
export const standardPieces = {
  inlines: [
    ...'$¦$a$¦$$¦$`a`$¦\\(¦\\)¦==¦++¦^¦~¦:smile:¦:¦{.a}¦{#b c="d"}¦{¦}¦@a:b¦[[a]]¦<kbd>¦</kbd>¦<br>'.split('¦'),
    ...'**小心：**¦地¦。¦*¦a¦ ¦--¦"¦![a](b.mp4)¦[a]{.b}¦^[a]'.split('¦'),
  ],
  blocks: [
    ...':::note¦::: details a¦:::¦$$¦$$ a $$¦\\[¦\\]¦---¦a: b¦+++¦[!NOTE]¦[!TIP] a¦[[toc]]¦[TOC]¦: a¦a¦{.a}'.split('¦'),
    ...'# a {#b}¦<details>¦<summary>a</summary>¦</details>¦```math¦```¦*[a]: b'.split('¦'),
  ],
}
