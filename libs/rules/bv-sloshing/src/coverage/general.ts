import { covered } from '@hullmark/checks';

export const generalCoverage = [
  covered.descriptive('1.1', 'Application'),
  covered.requirement(
    '1.2',
    'The SLOSHING notation',
    ['model-test-data', 'long-term-results'],
    'Its readiness is computed from the requirement list.',
  ),
  covered.requirement('1.3.1', 'Data for seakeeping and CFD', 'design-data'),
  covered.requirement('1.3.2', 'Data for the review of model tests', 'model-test-data'),
  covered.requirement('1.4.1', 'Seakeeping results', 'seakeeping-results'),
  covered.requirement('1.4.2', 'CFD results', 'cfd-results'),
  covered.requirement('1.4.3', 'Model test results', ['short-term-results', 'long-term-results']),
  covered.descriptive('1.5', 'Symbols'),
  covered.descriptive('2.1', 'Context'),
  covered.descriptive('2.2', 'What sloshing is'),
  covered.descriptive('2.3', 'Outline of the assessment'),
  covered.descriptive('2.4', 'Outline of finding the loads'),
  covered.check('2.5', 'Design reference loads', ['bv-sloshing/reference-case', 'bv-sloshing/study-basis']),
  covered.descriptive('3.1', 'What governs the loads'),
  covered.check('3.2', 'Test cases', ['bv-sloshing/test-programme', 'bv-sloshing/study-basis']),
  covered.checklist('3.3', 'Choice of tank', 'bv-sloshing/study-basis'),
  covered.descriptive('3.4', 'Kinds of flow'),
  covered.check('3.5.1', 'Standard fillings', ['bv-sloshing/test-programme', 'bv-sloshing/study-basis']),
  covered.check('3.5.2', 'Partial fillings', ['bv-sloshing/test-programme', 'bv-sloshing/study-basis']),
];
