const [leastScale, mostScale] = [0.02, 32]
/** The space left around a fitted picture, in pixels. */
const margin = 16

/** A picture that can be zoomed, turned and dragged. The stage scrolls, so keys, wheels and fingers pan it too. */
export class Stage {
  readonly element: HTMLElement
  readonly #box: HTMLElement
  readonly #image: HTMLImageElement
  readonly #size: { width: number; height: number }
  readonly #onScale: (scale: number) => void
  #scale = 1
  #turns = 0
  /** While the picture follows the size of the stage: the largest scale that this may give. */
  #fitLimit: number | undefined = 1

  constructor(source: HTMLImageElement, signal: AbortSignal, onScale: (scale: number) => void) {
    const document = source.ownerDocument
    this.#size = { width: source.naturalWidth, height: source.naturalHeight }
    this.#onScale = onScale
    this.#image = Object.assign(document.createElement('img'), {
      alt: source.alt,
      draggable: false,
      crossOrigin: source.crossOrigin,
      referrerPolicy: source.referrerPolicy,
      src: source.currentSrc,
    })
    this.#box = document.createElement('div')
    this.#box.append(this.#image)
    this.element = Object.assign(document.createElement('div'), {
      className: 'markweft-stage',
      tabIndex: 0,
      role: 'group',
    })
    this.element.append(this.#box)

    const observer = new ResizeObserver(() => this.layOut())
    observer.observe(this.element, { box: 'border-box' })
    signal.addEventListener('abort', () => observer.disconnect())
    this.element.addEventListener('wheel', (event) => this.#onWheel(event), { signal, passive: false })
    this.#image.addEventListener('pointerdown', (event) => this.#image.setPointerCapture(event.pointerId), { signal })
    this.#image.addEventListener('pointermove', (event) => this.#onDrag(event), { signal })
  }

  zoom(factor: number): void {
    this.zoomTo(this.#scale * factor)
  }

  zoomTo(scale: number): void {
    this.#fitLimit = undefined
    this.#scale = Math.min(mostScale, Math.max(Math.min(leastScale, this.#scale), scale))
    this.layOut()
  }

  fit(): void {
    this.#fitLimit = mostScale
    this.layOut()
  }

  /** Turns the picture by quarters, clockwise. */
  rotate(turns: number): void {
    this.#turns = (this.#turns + turns + 4) % 4
    this.layOut()
  }

  layOut(): void {
    const { element } = this
    const { width, height } = this.#size
    const [across, down] = this.#turns % 2 === 0 ? [width, height] : [height, width]
    if (this.#fitLimit !== undefined) {
      const room = (length: number) => Math.max(1, length - 2 * margin)
      this.#scale = Math.min(this.#fitLimit, room(element.offsetWidth) / across, room(element.offsetHeight) / down)
    }
    // What is in the middle of the stage stays there.
    const x = (element.scrollLeft + element.clientWidth / 2) / element.scrollWidth
    const y = (element.scrollTop + element.clientHeight / 2) / element.scrollHeight
    const pixels = (length: number) => `${length * this.#scale}px`
    Object.assign(this.#box.style, { width: pixels(across), height: pixels(down) })
    const transform = `translate(-50%,-50%) rotate(${this.#turns * 90}deg)`
    Object.assign(this.#image.style, { width: pixels(width), height: pixels(height), transform })
    element.scrollTo(
      x * element.scrollWidth - element.clientWidth / 2,
      y * element.scrollHeight - element.clientHeight / 2,
    )
    this.#onScale(this.#scale)
  }

  /** A pinch on a touchpad arrives as a wheel event with the control key. */
  #onWheel(event: WheelEvent): void {
    if (!event.ctrlKey && !event.metaKey) return
    event.preventDefault()
    this.zoom(Math.exp(-Math.max(-25, Math.min(25, event.deltaY)) / 100))
  }

  #onDrag(event: PointerEvent): void {
    if (event.pointerType === 'mouse' && event.buttons === 1) this.element.scrollBy(-event.movementX, -event.movementY)
  }
}
