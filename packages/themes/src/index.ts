export {
  type Appearance,
  appearanceAttributes,
  applyAppearance,
  type Scheme,
  type Size,
  schemes,
  sizes,
} from './appearance'
export { type ThemeName, themeNames } from './built-in'
export { defineTheme, type Theme, themeCss } from './custom'
export type { Palette } from './palette'
export { stylesheet } from './stylesheet'
