import { dropTestCheck } from '../drop-test/drop-test-check';
import { testProgrammeCheck } from '../test-programme/programme-check';
import { cfdResultsCheck } from './cfd-results-check';
import { cfdModelCheck, seakeepingModelCheck, studyBasisCheck, testFacilityCheck } from './checklists';
import { referenceCaseCheck } from './reference-case-check';
import { seakeepingGridCheck } from './seakeeping-grid-check';

/** How the study was set up, in the note's order. */
export const studyChecks = [
  referenceCaseCheck,
  studyBasisCheck,
  seakeepingModelCheck,
  seakeepingGridCheck,
  cfdModelCheck,
  dropTestCheck,
  cfdResultsCheck,
  testProgrammeCheck,
  testFacilityCheck,
];
