import { createPipeline } from '@markweft/core'
import { mount, type Viewer } from '@markweft/dom'
import { type Appearance, appearanceAttributes } from '@markweft/themes'
import { standard } from 'markweft'
import { useId, useLayoutEffect, useRef, useState } from 'react'

const pipeline = createPipeline({ extensions: standard() })

interface Props extends Appearance {
  source: string
  /** Whether more text is on its way, as from a language model. Half-arrived syntax is then completed. */
  streaming?: boolean
}

/** Shows Markdown. React owns the outer element, and the viewer the inner one with all that is in it. */
export function Markdown({ source, streaming = false, ...appearance }: Props) {
  const host = useRef<HTMLDivElement>(null)
  const [viewer, setViewer] = useState<Viewer>()
  const idPrefix = `${useId()}-`

  useLayoutEffect(() => {
    if (!host.current) return
    const mounted = mount(host.current, { pipeline, idPrefix })
    setViewer(mounted)
    return () => mounted.destroy()
  }, [idPrefix])

  useLayoutEffect(() => {
    if (!viewer || viewer.signal.aborted) return
    if (!streaming || !source.startsWith(viewer.source)) viewer.update(source)
    if (streaming) viewer.append(source.slice(viewer.source.length))
  }, [viewer, source, streaming])

  return (
    <div {...appearanceAttributes(appearance)}>
      <div ref={host} />
    </div>
  )
}
