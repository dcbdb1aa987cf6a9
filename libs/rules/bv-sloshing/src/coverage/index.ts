import { cfdCoverage } from './cfd';
import { generalCoverage } from './general';
import { modelTestsCoverage } from './model-tests';
import { seakeepingCoverage } from './seakeeping';
import { statisticsCoverage } from './statistics';

export const coverage = [
  ...generalCoverage,
  ...seakeepingCoverage,
  ...cfdCoverage,
  ...modelTestsCoverage,
  ...statisticsCoverage,
];
