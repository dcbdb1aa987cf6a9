import { covered } from '@hullmark/checks';

export const constructionMonitoringCoverage = [
  covered.requirement('5.1.1', 'The CM notation', 'monitoring-plan'),
  covered.descriptive('5.1.2', 'Aim of the notation'),
  covered.descriptive('5.1.3', 'What a critical location is'),
  covered.requirement('5.2.1', 'Plan, quality standard and facilities', [
    'monitoring-plan',
    'quality-standard',
  ]),
  covered.requirement('5.2.2', 'Every critical location in the plan', 'monitoring-plan'),
  covered.requirement('5.2.3', 'Contents for each location', 'monitoring-plan'),
  covered.not('5.2.4', 'Inspection of the tolerances achieved'),
  covered.not('5.2.5', 'Records of non-destructive testing'),
];
