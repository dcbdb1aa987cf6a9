export * from './disk-file-store';
export * from './file-store';
export * from './s3-file-store';
export * from './s3-settings';
export * from './sync-folder';
