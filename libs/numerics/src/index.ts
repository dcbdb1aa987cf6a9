export { findRoot } from './find-root';
