import type { MicromarkSyntax } from '@markweft/core'
import type { BlockContent, DefinitionContent, Parent } from 'mdast'
import { factorySpace } from 'micromark-factory-space'
import type { Code, Construct, State, TokenizeContext } from 'micromark-util-types'

/** What follows a `: `, before it is known whether a term stands above it. It is never in a finished tree. */
export interface Description extends Parent {
  type: 'description'
  children: Array<BlockContent | DefinitionContent>
}

declare module 'mdast' {
  interface RootContentMap {
    description: Description
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    description: 'description'
    descriptionPrefix: 'descriptionPrefix'
    descriptionIndent: 'descriptionIndent'
  }
  interface ContainerState {
    descriptionIndent?: number
  }
}

const colon = 58
const isSpace = (code: Code) => code === 32 || code === -1 || code === -2
const isLineEnd = (code: Code) => code === null || code < -2

const blankLine: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => factorySpace(effects, (code) => (isLineEnd(code) ? ok : nok)(code), 'linePrefix'),
}

/** The columns of white space that were read last, if a token of this type holds them. */
function indentOf(tokenizer: TokenizeContext, type: 'linePrefix' | 'descriptionIndent'): number {
  const last = tokenizer.events.at(-1)
  return last?.[1].type === type ? last[2].sliceSerialize(last[1], true).length : 0
}

/** Whether a list item, a note or a description starts on this line, so that no term can stand above. */
function followsMarker(tokenizer: TokenizeContext): boolean {
  const { line } = tokenizer.now()
  for (let index = tokenizer.events.length; index--; ) {
    const token = tokenizer.events[index]?.[1]
    if (!token || token.start.line < line || token.type === 'chunkFlow') break
    if (/^(?:listItemPrefix|gfmFootnoteDefinitionLabel|descriptionPrefix)$/.test(token.type)) return true
  }
  return false
}

/** A container like a list item, with a colon for its bullet. */
const description: Construct = {
  tokenize(effects, ok, nok) {
    const state = this.containerState
    if (!state || followsMarker(this)) return nok
    const before = indentOf(this, 'linePrefix')
    let spaces = 0
    const afterMarker: State = (code) => {
      if (isSpace(code) && spaces < 4) {
        spaces++
        effects.consume(code)
        return afterMarker
      }
      if (spaces === 0 || isSpace(code) || isLineEnd(code)) return nok(code)
      effects.exit('descriptionPrefix')
      state.descriptionIndent = before + 1 + spaces
      return ok(code)
    }
    return (code) => {
      effects.enter('description', { _container: true })
      effects.enter('descriptionPrefix')
      effects.consume(code)
      return afterMarker
    }
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const size = this.containerState?.descriptionIndent ?? 0
      const indent = (then: State) => factorySpace(effects, then, 'descriptionIndent', size + 1)
      const enough: State = (code) => (indentOf(this, 'descriptionIndent') === size ? ok : nok)(code)
      return effects.check(blankLine, indent(ok), indent(enough))
    },
  },
  exit(effects) {
    effects.exit('description')
  },
}

/** The `: ` lines of a definition list. No declarative rule describes a block that goes on by indentation. */
export const descriptionSyntax: MicromarkSyntax = {
  extension: { document: { [colon]: description } },
  fromMarkdown: {
    enter: {
      description(token) {
        this.enter({ type: 'description', children: [] }, token)
      },
    },
    exit: {
      description(token) {
        this.exit(token)
      },
    },
  },
  applies: /:[ \t](?<=^[ \t>]*:.)/m,
}
