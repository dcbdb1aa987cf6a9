import { covered } from '@hullmark/checks';

export const modelTestsCoverage = [
  covered.check('6.1', 'Test rig', ['bv-sloshing/test-programme', 'bv-sloshing/test-facility']),
  covered.check('6.2', 'Tank model', ['bv-sloshing/test-programme', 'bv-sloshing/test-facility']),
  covered.check('6.3', 'Liquid and ullage gas', ['bv-sloshing/test-programme', 'bv-sloshing/test-facility']),
  covered.check('6.4', 'Sensors', [
    'bv-sloshing/test-programme',
    'bv-sloshing/drop-test',
    'bv-sloshing/test-facility',
  ]),
  covered.checklist('6.5', 'Their arrangement', 'bv-sloshing/test-facility'),
  covered.checklist('6.6', 'Video', 'bv-sloshing/test-facility'),
  covered.check('6.7', 'Global forces', ['bv-sloshing/test-programme', 'bv-sloshing/test-facility']),
  covered.check('6.8', 'Processing of impact pressures', 'bv-sloshing/impacts'),
  covered.check('6.9', 'Loaded areas', 'bv-sloshing/impacts'),
  covered.check('6.10', 'Scaling', 'bv-sloshing/impacts'),
];
