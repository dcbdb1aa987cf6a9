import { covered } from '@hullmark/checks';

export const cfdCoverage = [
  covered.descriptive('5.1', 'Purpose of CFD'),
  covered.descriptive('5.2', 'What CFD can and cannot give'),
  covered.checklist('5.3.1', 'The numerical model', 'bv-sloshing/cfd-model'),
  covered.checklist('5.3.2', 'Validation of the tool', 'bv-sloshing/cfd-model'),
  covered.check(
    '5.3.2.1',
    'Drop tests',
    ['bv-sloshing/drop-test', 'bv-sloshing/cfd-model'],
    'There is no tolerance, so the reviewer judges the comparison.',
  ),
  covered.checklist('5.3.2.2', 'Free surface and global forces', 'bv-sloshing/cfd-model'),
  covered.checklist('5.4.1', 'Mesh', 'bv-sloshing/cfd-model'),
  covered.check('5.4.2', 'Hot spot zones', ['bv-sloshing/cfd-results', 'bv-sloshing/cfd-model']),
  covered.check('5.5.1', 'Normal velocities', ['bv-sloshing/cfd-results', 'bv-sloshing/cfd-model']),
  covered.check('5.5.2', 'Quasi-static pressure', ['bv-sloshing/cfd-results', 'bv-sloshing/cfd-model']),
  covered.checklist('5.5.3', 'Flow at the pump mast', 'bv-sloshing/cfd-model'),
];
