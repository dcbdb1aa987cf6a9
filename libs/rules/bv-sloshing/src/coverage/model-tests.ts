import { covered } from '@hullmark/checks';

export const modelTestsCoverage = [
  covered.not('6.1', 'Test rig'),
  covered.not('6.2', 'Tank model'),
  covered.not('6.3', 'Liquid and ullage gas'),
  covered.not('6.4', 'Sensors'),
  covered.not('6.5', 'Their arrangement'),
  covered.not('6.6', 'Video'),
  covered.not('6.7', 'Global forces'),
  covered.check('6.8', 'Processing of impact pressures', 'bv-sloshing/impacts'),
  covered.check('6.9', 'Loaded areas', 'bv-sloshing/impacts'),
  covered.check('6.10', 'Scaling', 'bv-sloshing/impacts'),
];
