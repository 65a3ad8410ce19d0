export type Scheme = 'light' | 'dark'

type Rgb = readonly number[]

/** The least favourable background of code in each scheme, that of a marked line included. */
const backgrounds: Record<Scheme, Rgb> = { light: [0xe8, 0xe8, 0xe8], dark: [0x33, 0x36, 0x3b] }
const steps = 100

function luminance(color: Rgb): number {
  const [red = 0, green = 0, blue = 0] = color.map((channel) => {
    const share = channel / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  return from.map((channel, index) => Math.round(channel + ((to[index] ?? 0) - channel) * share))
}

/** A theme's colour as opaque `#rrggbb`, moved towards black or white no further than the contrast needs. */
export function legible(hex: string, scheme: Scheme, contrast: number): string {
  const digits = hex.length < 7 ? hex.replace(/\w/g, '$&$&') : hex
  const [red = 0, green = 0, blue = 0, alpha = 255] = digits.match(/\w\w/g)?.map((pair) => Number(`0x${pair}`)) ?? []
  const background = backgrounds[scheme]
  const opaque = mix(background, [red, green, blue], alpha / 255)
  const extreme = scheme === 'light' ? [0, 0, 0] : [255, 255, 255]
  let color = opaque
  for (let step = 1; step <= steps && contrast > 1; step++) {
    const ratio = (luminance(color) + 0.05) / (luminance(background) + 0.05)
    if ((scheme === 'light' ? 1 / ratio : ratio) >= contrast) break
    color = mix(opaque, extreme, step / steps)
  }
  return `#${color.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}
