import { apart, peakMegabytes, table, time } from './measure.mjs'
import { consume, longDocument, toHtml, toHtmlSlowly } from './subjects.mjs'

const makers = { ...toHtml, ...toHtmlSlowly }
const [name] = process.argv.slice(2)
if (name) {
  const convert = await makers[name]()
  const source = longDocument(1_000_000)
  console.log(JSON.stringify({ ms: time(() => consume(convert(source))), megabytes: peakMegabytes() }))
} else {
  const rows = Object.keys(makers).map((one) => {
    const { ms, megabytes, outcome } = apart('memory.mjs', one)
    return outcome ? [one, '', 'passes the 500 MB heap'] : [one, ms, megabytes]
  })
  table('1 MB of real documents to HTML, as the first call of a process', ['', 'ms', 'peak MB'], rows)
}
