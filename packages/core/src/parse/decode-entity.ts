import { decodeNamedCharacterReference } from 'decode-named-character-reference'

/** For parsers: the text that a name such as `copy` stands for, or `false`. It also works in a worker. */
export function decodeEntity(name: string): string | false {
  return decodeNamedCharacterReference(name)
}
