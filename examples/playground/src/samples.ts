/// <reference types="vite/client" />
import { createContext } from '@markweft/core'
import { keyLoader, Media } from '@markweft/ext-media'
import tour from '../../tour.md?raw'
import cloth from '../media/cloth.svg?no-inline'
import shuttle from '../media/shuttle.svg?no-inline'
import warp from '../media/warp.svg?no-inline'
import weaving from '../media/weaving.webm?no-inline'
import scripts from './samples/scripts.md?raw'
import tutorial from './samples/tutorial.md?raw'

export const samples = new Map([
  ['Tour', tour],
  ['Tutorial', tutorial],
  ['Scripts and wide content', scripts],
])

/** The tutorial names its media by these keys, and never learns where the bundler puts the files. */
export const context = createContext().with(Media, keyLoader({ warp, shuttle, weaving, cloth }))
