export * from './measurement';
export * from './plan';
