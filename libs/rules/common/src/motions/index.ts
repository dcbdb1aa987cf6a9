export { modulus, MOTIONS, motionUnit, type Complex, type Motion } from './rao-curve';
export { HEADING, RaoInput, SPEED } from './rao-input';
export { RaoSet } from './rao-set';
export { readRaos } from './read-raos';
export * from './response';
export * from './response-doubts';
export * from './spectra';
export * from './spectrum-input';
export * from './waves';
