import { holdBucklingCheck } from './buckling-check';
import { holdFineMeshCheck } from './fine-mesh-check';
import { holdLoadCombinationsCheck } from './load-combinations-check';
import { holdMeshCheck } from './mesh-check';
import { holdModellingCheck } from './modelling-check';
import { panelBucklingCheck } from './panel-buckling-check';
import { holdYieldCheck } from './yield-check';

export const cargoHoldChecks = [
  holdModellingCheck,
  holdLoadCombinationsCheck,
  holdYieldCheck,
  holdBucklingCheck,
  panelBucklingCheck,
  holdMeshCheck,
  holdFineMeshCheck,
];
