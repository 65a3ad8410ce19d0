// A user's page, bundled for a browser from the installed packages.
import { createPipeline } from '@markweft/core'
import { mount } from '@markweft/dom'
import { standard, toHtml } from 'markweft'

const viewer = mount(document.querySelector('#app'), { pipeline: createPipeline({ extensions: standard() }) })
viewer.update('# &hearts; &notit; *here*')
viewer.flush()

const worker = new Worker('worker.js', { type: 'module' })
globalThis.results = new Promise((resolve, reject) => {
  worker.onerror = (event) => reject(new Error(event.message))
  worker.onmessage = ({ data: { document, ...outputs } }) =>
    resolve({
      ...outputs,
      shown: viewer.element.querySelector('h1').textContent,
      math: toHtml('$x$').includes('<mi>'),
      outline: document.outline[0].id,
    })
})
