import { covered } from '@hullmark/checks';

export const seakeepingCoverage = [
  covered.descriptive('4.1', 'Purpose of the seakeeping analysis'),
  covered.checklist('4.2.1', 'Outline of the hydrodynamic calculation', 'bv-sloshing/seakeeping-model'),
  covered.checklist('4.2.2', 'Its input', 'bv-sloshing/seakeeping-model'),
  covered.check('4.2.3', 'Its headings and frequencies', [
    'bv-sloshing/seakeeping-grid',
    'bv-sloshing/seakeeping-model', 'bv-sloshing/motions',
  ]),
  covered.checklist('4.2.4', 'Coupling of motions and sloshing', 'bv-sloshing/seakeeping-model'),
  covered.not('4.3.1.1', 'Scatter diagram'),
  covered.not('4.3.1.2', 'Ship speed'),
  covered.not('4.3.1.3', 'Operational limits'),
  covered.check('4.3.2', 'Sea states of floating units', 'bv-sloshing/motions'),
  covered.not('4.3.2.1', 'Heading analysis'),
  covered.check('4.4', 'Spectral analysis', 'bv-sloshing/motions'),
  covered.not('4.5', 'Excitation'),
];
