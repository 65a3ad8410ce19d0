import { checkOptions, type Shape } from '@markweft/core'
import { type CodeToolbarOptions, codeToolbar } from './parts/code-toolbar'
import { imagePreview } from './parts/image-preview'
import { typography } from './parts/typography'
import { mountBare } from './viewer/mount-bare'
import type { Viewer, ViewerOptions } from './viewer/viewer'

/** Options of the complete viewer. */
export interface MountOptions extends ViewerOptions {
  /** Whether the viewer brings the themes' CSS. Turn it off where the page has it. Default true. */
  typography?: boolean | undefined
  /** The bar above code blocks, or its options. Default true. */
  codeToolbar?: boolean | CodeToolbarOptions | undefined
  /** Whether images open in a dialog. Default true. */
  imagePreview?: boolean | undefined
}

const shape: Shape = { typography: 'boolean', imagePreview: 'boolean', parts: 'array' }

/** Makes a complete read-only Markdown control of an element or a shadow root, whose children it replaces. */
export function mount(target: HTMLElement | ShadowRoot, options: MountOptions = {}): Viewer {
  const {
    typography: styled = true,
    codeToolbar: toolbar = true,
    imagePreview: preview = true,
    parts = [],
    ...rest
  } = options
  checkOptions('the viewer', shape, { typography: styled, imagePreview: preview, parts })
  const builtIn = [
    styled && typography(),
    toolbar !== false && codeToolbar(toolbar === true ? {} : toolbar),
    preview && imagePreview(),
  ]
  return mountBare(target, { ...rest, parts: [...builtIn.filter((part) => part !== false), ...parts] })
}
