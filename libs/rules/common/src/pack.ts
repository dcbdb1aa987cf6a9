import { COMMON_PACK, definePack } from '@hullmark/checks';
import { accelerationsCheck } from './cargo-loads/accelerations-check';
import { internalPressureCheck } from './cargo-loads/internal-pressure-check';
import { materialFactorCheck } from './hull-girder/material-factor-check';
import { waveLoadsCheck } from './hull-girder/wave-loads-check';
import { towerProbesCheck } from './tower-flow/probes-check';
import { typeCAllowablesCheck } from './type-c/allowables-check';
import { typeCMinimumsCheck } from './type-c/minimums-check';

export const common = definePack({
  id: COMMON_PACK,
  title: 'IGC Code and IACS Unified Requirements that the guidelines cite',
  edition: 'IGC Code 2016; UR S4 and S11',
  appliesFrom: '2016-07-01',
  checks: [
    accelerationsCheck,
    internalPressureCheck,
    typeCAllowablesCheck,
    typeCMinimumsCheck,
    waveLoadsCheck,
    materialFactorCheck,
    towerProbesCheck,
  ],
});
