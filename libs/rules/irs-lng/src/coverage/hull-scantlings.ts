import { covered } from '@hullmark/checks';

const design = 'irs-lng/hull-design';
const innerHull = ['irs-lng/inner-hull-plating', 'irs-lng/inner-hull-stiffeners'];
const slamming = 'irs-lng/slamming-modelling';
const towerBase = 'irs-lng/tower-base-modelling';
const temperatures = 'irs-lng/hull-temperatures';
const thermal = [temperatures, 'irs-lng/thermal-modelling'];
const girderModelling = 'irs-lng/hull-girder-modelling';
const girderShear = ['irs-lng/hull-girder-shear', girderModelling];

/** Sections 1 and 2. */
export const hullScantlingsCoverage = [
  covered.descriptive('1', 'Introduction'),
  covered.descriptive('2.1.1', 'Meaning of the Rules'),
  covered.descriptive('2.1.2', 'Meaning of ship'),
  covered.descriptive('2.1.3', 'Meaning of LNG'),
  covered.descriptive('2.1.4', 'Meaning of inner hull'),
  covered.descriptive('2.1.5', 'Service speed'),
  covered.checklist('2.2.1', 'Members outside the inner hull', design),
  covered.requirement('2.2.2', 'Ships over 150 m', ['hull-girder-shear', 'hull-girder-ultimate']),
  covered.checklist('2.2.3', 'Novel containment systems', design),
  covered.check('2.3.1', 'Thermal analysis', thermal),
  covered.check('2.3.2', 'Modes of heat transfer', thermal),
  covered.check('2.3.3', 'Sections to analyse', thermal),
  covered.check('2.3.4', 'Design temperatures', thermal),
  covered.check('2.3.5', 'Cofferdam heating', thermal),
  covered.check('2.3.6', 'Thermal regions', temperatures),
  covered.checklist('2.3.7', 'Emissivity', 'irs-lng/thermal-modelling'),
  covered.check('2.3.8', 'Thermal report', temperatures),
  covered.check('2.3.9', 'Steel grades', thermal, 'The grades of Part 3, and of stiffeners, are questions.'),
  covered.checklist('2.4.1', 'Corrosion outside the cargo tank region', design),
  covered.check('2.4.2', 'Corrosion addition', ['irs-lng/corrosion', 'irs-lng/inner-hull-plating']),
  covered.check('2.4.3', 'Additions by space', ['irs-lng/corrosion', 'irs-lng/inner-hull-plating']),
  covered.requirement('2.5.1', 'Hull girder shear', 'hull-girder-shear'),
  covered.check('2.5.2', 'Sections for shear', girderShear, 'A missing station is reported.'),
  covered.check('2.5.3', 'Shear forces', girderShear, 'The wave loads are those of UR S11.'),
  covered.check('2.5.4', 'Shear flow', girderShear),
  covered.check('2.5.5', 'Permissible shear stress', girderShear, 'The limit is an unconfirmed default.'),
  covered.requirement('2.6.1', 'Ultimate bending capacity', 'hull-girder-ultimate'),
  covered.check(
    '2.6.2',
    'Sections for ultimate capacity',
    ['irs-lng/hull-girder-ultimate', girderModelling],
    'The curves and most factors are unconfirmed.',
  ),
  covered.checklist('2.7.1.1', 'Cargo pressure', design, 'The pressure is an input, which can be linked.'),
  covered.check(
    '2.7.1.2',
    'Inner hull plating',
    ['irs-lng/inner-hull-plating', 'irs-lng/hull-girder-section'],
    'f_a, k and the moments are inputs.',
  ),
  covered.check(
    '2.7.1.3',
    'Inner hull stiffeners',
    'irs-lng/inner-hull-stiffeners',
    'Z_c and the offered modulus are inputs.',
  ),
  covered.check('2.7.2.1', 'Ballast and test pressures', innerHull, 'The pressure is an input.'),
  covered.check('2.7.3.1', 'Mark III stress limit', 'irs-lng/longitudinal-stress'),
  covered.check('2.7.4.1', 'NO 96 stress limit', 'irs-lng/longitudinal-stress'),
  covered.check(
    '2.8.1',
    'Bottom and bow flare slamming',
    'irs-lng/slamming',
    'A missing region is reported.',
  ),
  covered.checklist('2.8.2', 'Slamming loads from a standard', slamming),
  covered.checklist('2.8.3', 'Slamming loads by direct analysis', slamming),
  covered.checklist('2.8.4', 'Slamming model and report', slamming),
  covered.check('2.8.5', 'Slamming with global stresses', 'irs-lng/slamming', 'Yield only: see 3.2.9.2.'),
  covered.checklist('2.9.1', 'Strengthening under the pump tower', towerBase),
  covered.checklist('2.9.2', 'Model of the base support', towerBase),
  covered.check(
    '2.9.3',
    'Thrust with global and local stresses',
    'irs-lng/tower-base',
    'Yield only: see 3.2.9.2.',
  ),
  covered.checklist('2.10.1', 'Welding', design),
  covered.check('2.10.2.1', 'Fillet welds of primary members', 'irs-lng/fillet-welds'),
];
