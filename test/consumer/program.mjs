// A user's program, run in a folder that has nothing but the installed packages.

import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { createPipeline } from '@markweft/core'
import { text } from '@markweft/text'
import { toAnsi, toHtml, toHtmlAsync, toText } from 'markweft'

const parsing = `import('@markweft/core').then(({ createPipeline }) =>
  require('node:worker_threads').parentPort.postMessage(createPipeline().parse('# &hearts; from a worker')))`
const [document] = await once(new Worker(parsing, { eval: true }), 'message')

console.log(
  JSON.stringify({
    html: toHtml('# Hi', { idPrefix: 'a-' }),
    math: toHtml('$x^2$').includes('<msup>'),
    highlighted: (await toHtmlAsync('```js\nlet a\n```')).includes('light-dark('),
    ansi: toAnsi('*a*', { color: 'none' }).trim(),
    text: toText('$x^2$ :tada:'),
    worker: createPipeline().render(document, text()).output,
  }),
)
