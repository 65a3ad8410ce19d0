import { characterEntities } from 'character-entities'

/** The character that a name such as `copy` stands for. The build gives this to micromark in place of its own. */
export function decodeNamedCharacterReference(name: string): string | false {
  return (Object.hasOwn(characterEntities, name) && characterEntities[name]) || false
}
