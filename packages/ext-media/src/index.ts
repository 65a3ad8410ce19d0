export { type FetchLoaderOptions, fetchLoader } from './fetch-loader'
export { keyLoader } from './key-loader'
export { type MediaOptions, media } from './media'
export { Media, type MediaContent, type MediaLoader } from './source'
