export * from './configuration';
export * from './runtime';
export * from './store';
export { unwiredRuntime } from './runtime.module';
