import { ansi } from '@markweft/ansi'
import { createPipeline } from '@markweft/core'
import { fastParser } from '@markweft/fast-parser'
import { html } from '@markweft/html'
import { text } from '@markweft/text'

const pipeline = createPipeline()
const document = createPipeline({ parser: fastParser() }).parse('# Far &copy;')
const render = (backend) => pipeline.render('*a* &mdash; &eacute;', backend).output.trim()
postMessage({ document, html: render(html()), ansi: render(ansi({ color: 'none' })), text: render(text()) })
