export { prepareDemo } from './prepare-demo';
export { syntheticRecord, type SyntheticTest } from './synthetic-record';
