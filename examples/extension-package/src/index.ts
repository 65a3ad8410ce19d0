export { type Rating, type RatingOptions, rating } from './rating.js'
