import { covered } from '@hullmark/checks';

const direct = ['ccs-sloshing/direct', 'ccs-sloshing/direct-sweep'];

export const appendicesCoverage = [
  covered.check(
    'Appendix 1, 1',
    'Direct calculation: method and assumptions',
    direct,
    "In two dimensions, by Hullmark's own solver.",
  ),
  covered.check('Appendix 1, 2(1)', 'Direct calculation: input', direct),
  covered.check(
    'Appendix 1, 2(2)',
    'Direct calculation: output',
    direct,
    'Without dynamic amplification, for which the guideline gives no method.',
  ),
  covered.check('Appendix 1, 2(3)', 'Direct calculation: modelling', direct),
  covered.descriptive('Appendix 2, 1.1', 'Example tanker'),
  covered.descriptive('Appendix 2, 1.2', 'Example LNG carrier'),
  covered.descriptive('Appendix 2, 2.1.1', 'Tanker: size of the tank'),
  covered.descriptive(
    'Appendix 2, 2.1.2',
    'Tanker: periods and levels',
    'Reproduced, with the ballast draught uncapped.',
  ),
  covered.descriptive('Appendix 2, 2.2.1', 'LNG carrier: size of the tank'),
  covered.descriptive(
    'Appendix 2, 2.2.2',
    'LNG carrier: levels',
    'The printed range does not follow from the default GM and radius of gyration.',
  ),
  covered.descriptive('Appendix 2, 3.1.1', 'Tanker: level 1 load', 'Reproduced.'),
  covered.descriptive(
    'Appendix 2, 3.1.2',
    'Tanker: level 2 load',
    'The printed heads do not follow from 2.5.2.',
  ),
  covered.descriptive('Appendix 2, 3.2.1', 'LNG carrier: level 1 load'),
  covered.descriptive('Appendix 2, 3.2.2', 'LNG carrier: level 2 load'),
  covered.descriptive('Appendix 2, 3.2.3', 'LNG carrier: level 3 load'),
  covered.descriptive(
    'Appendix 2, 4.1',
    'Tanker: corrugated bulkhead',
    'Its ratios are reproduced where level 1 governs.',
  ),
  covered.descriptive('Appendix 2, 4.2', 'LNG carrier: inner hull', 'Its ratios are reproduced.'),
];
