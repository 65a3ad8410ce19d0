import { writeFileSync } from 'node:fs'
import { stylesheet } from '../dist/index.js'

writeFileSync(new URL('../dist/themes.css', import.meta.url), stylesheet())
