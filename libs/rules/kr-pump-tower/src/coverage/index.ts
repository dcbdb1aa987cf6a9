import { covered, type ClauseCoverage } from '@hullmark/checks';

const [MODELLING, MEMBERS, JOINTS] = [
  'kr-pump-tower/modelling',
  'kr-pump-tower/members',
  'kr-pump-tower/joints',
];
const SLOSHING = 'kr-pump-tower/sloshing-load';
const THERMAL = 'kr-pump-tower/thermal-load';
const INERTIAL = 'kr-pump-tower/inertial-load';
const FRAME = 'kr-pump-tower/frame';
const PLATES = 'kr-pump-tower/dome-and-base';
const OTHER_GUIDANCE = "It defers to KR's sloshing guidance.";

/** The numbered items of one list of documents, all of which one requirement asks for. */
const items = (clause: string, requirement: string, topics: string[]): ClauseCoverage[] =>
  topics.map((topic, index) => covered.requirement(`Ch 1, ${clause}(${index + 1})`, topic, requirement));

export const coverage: readonly ClauseCoverage[] = [
  covered.descriptive(
    'Ch 1, 101.1',
    'Application to membrane ships',
    'It selects the ships that get the requirements.',
  ),
  covered.descriptive('Ch 1, 101.2', 'The Rules apply as well'),
  covered.descriptive('Ch 1, 201.1', 'What a pump tower is'),
  covered.descriptive('Ch 1, 201.2', 'What loads it'),
  covered.descriptive('Ch 1, 201.3', "Approval on the designer's analysis"),
  covered.descriptive('Ch 1, 202', 'Outline of the procedure'),
  covered.checklist('Ch 1, 203.1', 'Ship motion analysis', MODELLING, OTHER_GUIDANCE),
  covered.checklist('Ch 1, 203.2', 'Critical waves', MODELLING, OTHER_GUIDANCE),
  covered.checklist('Ch 1, 203.3', 'Sloshing analysis', MODELLING, OTHER_GUIDANCE),
  covered.descriptive('Ch 1, 203.4', 'Load cases are those of Chapter 2'),
  covered.check(
    'Ch 1, 203.5',
    'Finite element analysis of the tower',
    FRAME,
    'The tubes are solved as a frame. The dome cover and the base plate are its supports.',
  ),
  covered.descriptive('Ch 1, 203.6', 'Criteria are those of Chapter 3'),
  covered.checklist('Ch 1, 203.7', 'Fatigue', MODELLING, 'The guidance gives no curve or limit.'),
  covered.checklist('Ch 1, 203.8', 'Vibration', MODELLING, 'The guidance gives no limit.'),
  covered.checklist('Ch 1, 301', 'Equivalent methods', MODELLING),
  ...items('401.1', 'motion-analysis', [
    'Motion inputs',
    'Motion model',
    'Motion results',
    'Critical sea states',
  ]),
  ...items('401.2', 'cfd-analysis', [
    'Verification of the CFD program',
    'Critical waves',
    'CFD model',
    'CFD results',
    'Design sloshing load',
  ]),
  covered.requirement('Ch 1, 401.3(1)', 'Model and structural analysis', [
    'tower-model',
    'member-strength',
    'joint-strength',
    'dome-and-base',
  ]),
  covered.requirement('Ch 1, 401.3(2)', 'Fatigue results', 'fatigue-analysis'),
  covered.requirement('Ch 1, 401.3(3)', 'Vibration results', 'vibration-analysis'),
  ...items('401.4', 'reference-data', [
    "The ship's particulars",
    'Limits on cargo operations',
    'Layout of the containment',
    'General arrangement',
    'Design limits of the containment',
  ]),
  covered.check('Ch 2, 101', 'Loads to apply, and pump torque', [FRAME, MODELLING]),
  covered.check(
    'Ch 2, 201',
    'Sloshing load by the Morison equation',
    [SLOSHING, FRAME],
    'The flow at the tower is an input.',
  ),
  covered.check('Ch 2, 202', 'Temperature up the tower', [THERMAL, FRAME]),
  covered.check('Ch 2, 203', 'Inertial load and weight', [INERTIAL, FRAME], "The ship's motion is an input."),
  covered.check('Ch 2, 204', 'Least vapour pressure', [MODELLING, FRAME]),
  covered.checklist('Ch 3, 101', 'Extent of the model', MODELLING),
  covered.check(
    'Ch 3, 101.1',
    'Element size',
    MODELLING,
    'Element types and links are a question for the reviewer.',
  ),
  covered.check('Ch 3, 101.2', 'Properties by temperature', [THERMAL, MEMBERS]),
  covered.check('Ch 3, Table 1', 'Properties of 304L', [THERMAL, MEMBERS]),
  covered.check('Ch 3, 201.1', 'Support of the dome cover', [FRAME, MODELLING]),
  covered.check('Ch 3, 201.2', 'Support of the base plate', [FRAME, MODELLING]),
  covered.checklist('Ch 3, 301', 'Criteria drawn from tests', MODELLING),
  covered.check('Ch 3, 301.1', 'Tension and shear', MEMBERS),
  covered.check('Ch 3, 301.2', 'Compression', MEMBERS),
  covered.check('Ch 3, 301.3', 'Bending', MEMBERS),
  covered.check('Ch 3, 301.4', 'Tension with bending', MEMBERS),
  covered.check('Ch 3, 301.5', 'Compression with bending', MEMBERS),
  covered.check('Ch 3, 301.6', 'Local buckling', MEMBERS),
  covered.check('Ch 3, 302', 'Classification of joints', [FRAME, MODELLING]),
  covered.check('Ch 3, 302.1', 'Strength of joints', JOINTS),
  covered.check('Ch 3, Table 2', 'Strength factors of joints', JOINTS),
  covered.checklist('Ch 3, 303.1', 'Models of the dome cover and base plate', MODELLING),
  covered.check('Ch 3, 303.2', 'Strength of the dome cover and base plate', PLATES),
];
