import { suggestionFrom } from './file-name';

// Expected: what a document controller would read from each name.
test.each([
  ['H2501-CT-101_RevB.pdf', 'H2501-CT-101', 'B', ''],
  ['H2501-CT-101 Rev. C Pump tower.pdf', 'H2501-CT-101', 'C', 'Pump tower'],
  ['H2501-CT-101_Pump_tower_rev_02.PDF', 'H2501-CT-101', '02', 'Pump tower'],
  ['H2501-CT-101-R3.pdf', 'H2501-CT-101', '3', ''],
  ['H2501-CT-101_B.pdf', 'H2501-CT-101', 'B', ''],
  ['H2501-CT-101-B.pdf', 'H2501-CT-101', 'B', ''],
  ['H2501-CT-101(A) Midship section.pdf', 'H2501-CT-101', 'A', 'Midship section'],
  ['H2501_CT_101_P01.pdf', 'H2501_CT_101', 'P01', ''],
  ['H2501-CT-101_MIDSHIP_SECTION.pdf', 'H2501-CT-101', '', 'MIDSHIP SECTION'],
  ['2026-03-14_DA101.20_Rev0.pdf', 'DA101.20', '0', ''],
  ['CT-101_B (1).pdf', 'CT-101', 'B', ''],
  ['CT-101-02.pdf', 'CT-101-02', '', ''],
  ['CT-101 Revised bracket review.pdf', 'CT-101', '', 'Revised bracket review'],
  ['CT-101_RevA_펌프 타워.pdf'.normalize('NFD'), 'CT-101', 'A', '펌프 타워'],
  ['tower.pdf', '', '', 'tower'],
])('%s', (name, number, revision, title) => {
  expect(suggestionFrom(name, [])).toEqual({ number, revision, title });
});

test.each([
  ['ct_1_b.pdf', 'CT-1', 'B'],
  ['H2501 CT-1 rev 2.pdf', 'CT-1', '2'],
  ['CT-1-A_B.pdf', 'CT-1-A', 'B'],
  ['100-20_C.pdf', '100/20', 'C'],
  ['TK-R2_A.pdf', 'TK-R2', 'A'],
  ['CT-10_A.pdf', 'CT-10', 'A'],
  ['CT-1-02_A.pdf', 'CT-1-02', 'A'],
  ['ACT-1_A.pdf', 'ACT-1', 'A'],
])('%s, beside the register', (name, number, revision) => {
  expect(suggestionFrom(name, ['CT-1', 'CT-1-A', '100/20', 'TK-R2'])).toMatchObject({ number, revision });
});
