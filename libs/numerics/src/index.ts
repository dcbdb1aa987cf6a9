export { findRoot } from './find-root';
export { gamma, logGamma, lowerGamma, upperGamma } from './gamma';
export * from './extremes/distributions';
export { seededRandom, type Random } from './random';
