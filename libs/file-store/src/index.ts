export * from './disk-file-store';
export * from './file-store';
