export { prepareDemo } from './prepare-demo';
