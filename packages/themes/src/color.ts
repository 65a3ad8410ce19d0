function channels(color: string): number[] {
  const digits = color.length === 4 ? color.replace(/\w/g, '$&$&') : color
  return [1, 3, 5].map((at) => Number.parseInt(digits.slice(at, at + 2), 16))
}

function luminance(color: string): number {
  const [red = 0, green = 0, blue = 0] = channels(color).map((channel) => {
    const share = channel / 255
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4
  })
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue
}

/** The WCAG contrast ratio of two hex colours. */
export function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05)
  return Math.max(ratio, 1 / ratio)
}

/** `base` with a share of `added` in it. */
export function mix(base: string, added: string, share: number): string {
  const target = channels(added)
  const mixed = channels(base).map((channel, index) => Math.round(channel + ((target[index] ?? 0) - channel) * share))
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`
}

/** The nearest shade of a colour that meets WCAG AA as text on all the given grounds. */
export function readable(color: string, grounds: readonly string[]): string {
  const worst = (shade: string) => Math.min(...grounds.map((ground) => contrast(shade, ground)))
  const extreme = worst('#000') > worst('#fff') ? '#000000' : '#ffffff'
  for (let percent = 0; percent < 100; percent += 2) {
    const shade = mix(color, extreme, percent / 100)
    if (worst(shade) >= 4.6) return shade
  }
  return extreme
}
