const fill =
  (unit, before = '', after = '') =>
  (size) =>
    before + unit.repeat(size / unit.length) + after
const around = (open, close) => (size) => {
  const count = size / (open.length + close.length)
  return `${open.repeat(count)}a${close.repeat(count)}`
}

/** Inputs aimed at each search that this parser must not repeat. Each takes a rough size in characters. */
export const parserShapes = {
  'closers of the wrong length': fill('a**b', '', ' c* '.repeat(1000)),
  'closers of the wrong marker': (size) => '_a '.repeat(size / 6) + 'a* '.repeat(size / 6),
  'tildes of the wrong length': (size) => '~a '.repeat(size / 6) + 'a~~ '.repeat(size / 8),
  'crossing families': fill('*a ~b* c~ '),
  'emphasis deep within an image': (size) => `![${around('*a ', ' a*')(size)}](b)`,
  'links after openers': (size) => '['.repeat(size / 2) + '[a](b)'.repeat(size / 12),
  'brackets with a definition': (size) => `[a]: b\n\n${around('[', ']')(size)}`,
  'image brackets with a footnote': (size) => `[^a]: b\n\n${around('![^', ']')(size)}`,
  'enclosed destinations': fill('[a](<b'),
  'quoted titles': fill('[a](b \\"', '[a](b "'),
  'escaped backticks': fill('\\``'),
  instructions: fill('<? ', 'a '),
  'character data': fill('<![CDATA[ ', 'a '),
  declarations: fill('<!A ', 'a '),
  'attribute values': fill('<a b="\' ', 'a '),
  'autolink starts': fill('<a@b.', 'a '),
  entities: fill('&aaaa'),
  'bad domains': fill('www._', '', 'a'),
  'bad domains after a bracket': fill('-www.a', '[', '_b'),
  'trailing entities': fill('&a;', 'www.a.b/', 'a'),
  'trailing parentheses': fill(')', '[www.a.b/((('),
  'at signs': fill('a@'),
  'many addresses after a bracket': fill('a@b.cd www.e.fg ', '['),
  'a long e-mail domain': fill('a.', '[a@', '1'),
  definitions: fill('[a]: b\n'),
  'delimiter rows that do not fit': fill('-|-\n-|-|-\n'),
  'spaces before text': fill(' ', 'a', 'b'),
  'closing hashes': fill('# ', '# a'),
  'lazy lines': fill('a\n', '> - > '),
  'blank lines in indented code': fill('\n', '    a', '    b'),
  'carriage returns': fill('a\r'),
}
