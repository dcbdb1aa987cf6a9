export { findRoot } from './find-root';
export { gamma, logGamma, lowerGamma, upperGamma } from './gamma';
export * from './extremes/distributions';
export { seededRandom, type Random } from './random';
export { butterworth, type FilterSection } from './signals/butterworth';
export { ChannelWatch } from './signals/channel-watch';
export { PeakPicker, type Peak } from './signals/peaks';
export { leastHeld, ZeroPhaseFilter, type FilteredBlock } from './signals/zero-phase';
