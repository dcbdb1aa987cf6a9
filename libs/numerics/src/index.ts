export { findRoot } from './find-root';
export { gamma, logGamma, lowerGamma, upperGamma } from './gamma';
