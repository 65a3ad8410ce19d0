import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { Markdown } from './markdown'

function Editor() {
  const [source, setSource] = useState('# Hello\n\nEdit *this* text.')
  return (
    <>
      <textarea
        aria-label="Markdown"
        rows={6}
        cols={40}
        value={source}
        onChange={(event) => setSource(event.target.value)}
      />
      <Markdown source={source} theme="tech-blue" />
    </>
  )
}

const app = document.querySelector('#app')
if (app)
  createRoot(app).render(
    <StrictMode>
      <Editor />
    </StrictMode>,
  )
