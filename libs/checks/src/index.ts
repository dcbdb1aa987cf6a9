export * from './sheet';
export * from './format';
