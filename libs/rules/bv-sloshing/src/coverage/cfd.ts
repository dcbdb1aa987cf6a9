import { covered } from '@hullmark/checks';

export const cfdCoverage = [
  covered.descriptive('5.1', 'Purpose of CFD'),
  covered.descriptive('5.2', 'What CFD can and cannot give'),
  covered.not('5.3.1', 'The numerical model'),
  covered.not('5.3.2', 'Validation of the tool'),
  covered.not('5.3.2.1', 'Drop tests'),
  covered.not('5.3.2.2', 'Free surface and global forces'),
  covered.not('5.4.1', 'Mesh'),
  covered.not('5.4.2', 'Hot spot zones'),
  covered.not('5.5.1', 'Normal velocities'),
  covered.not('5.5.2', 'Quasi-static pressure'),
  covered.not('5.5.3', 'Flow at the pump mast'),
];
