export * from './lines';
export * from './moment-curvature';
export * from './network';
export * from './shear-flow';
