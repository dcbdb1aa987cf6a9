export * from './measurement';
export * from './plan';
export * from './ndt/coverage';
export * from './ndt/indications';
export * from './ndt/judging';
export * from './ndt/limits';
export * from './ndt/moment';
