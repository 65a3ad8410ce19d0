// Draws the tutorial's video, media/weaving.webm.
import { writeFileSync } from 'node:fs'
import { launchChromium } from '../../../scripts/chromium.mjs'

async function record() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 480, height: 240 })
  const pen = canvas.getContext('2d')
  const box = (color, ...bounds) => {
    pen.fillStyle = color
    pen.fillRect(...bounds)
  }
  const warp = (column, top, height) => box('#2f5d8a', 72 + column * 40, top, 16, height)

  function draw(progress) {
    box('#f6efe2', 0, 0, 480, 240)
    for (let column = 0; column < 9; column++) warp(column, 0, 240)
    for (let row = 0; row < Math.min(progress, 5); row++) {
      const length = Math.min(1, progress - row) * 400
      const top = 192 - row * 40
      box('#d9622b', row % 2 ? 440 - length : 40, top, length, 16)
      for (let column = row % 2; column < 9; column += 2) warp(column, top, 16)
    }
  }

  draw(1.5)
  const recorder = new MediaRecorder(canvas.captureStream(), {
    mimeType: 'video/webm;codecs=vp8',
    videoBitsPerSecond: 140_000,
  })
  const recorded = new Promise((resolve) => recorder.addEventListener('dataavailable', resolve))
  recorder.start()
  for (let frame = 0; frame <= 80; frame++) {
    draw(1.5 + frame / 20)
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
  recorder.stop()
  return [...new Uint8Array(await (await recorded).data.arrayBuffer())]
}

const browser = await launchChromium()
try {
  const page = await browser.newPage()
  writeFileSync(new URL('../media/weaving.webm', import.meta.url), Buffer.from(await page.evaluate(record)))
} finally {
  await browser.close()
}
