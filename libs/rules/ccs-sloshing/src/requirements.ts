import type { DeclaredRequirement } from '@hullmark/checks';

/** 1.1.2: any tank with a free surface. The guideline has no list of documents, so these follow what it asks to be assessed or approved. */
const anyTank = { notations: ['SLOSHING'], applies: {} } as const;

export const requirements: readonly DeclaredRequirement[] = [
  {
    id: 'sloshing-loads',
    clause: '2.2 to 2.5',
    title: 'Sloshing levels and loads',
    contents: [
      'The motion level of each tank and filling, along and across',
      'Level 1 and level 2 loads',
      "The designer's own periods or radius of gyration, if used, for approval under 2.1.3",
    ],
    checks: ['ccs-sloshing/loads'],
    ...anyTank,
  },
  {
    id: 'level-3-loads',
    clause: '2.5.4, 2.1.2',
    title: 'Level 3 sloshing loads',
    contents: ['Direct calculation by Appendix 1', 'Any other numerical method or model test, for approval'],
    condition: 'Where a filling is at level 3 and 2.5.5 does not exempt it.',
    ...anyTank,
  },
  {
    id: 'tank-scantlings',
    clause: '3.1 to 3.4',
    title: 'Tank scantlings under sloshing loads',
    contents: ['Net scantlings of boundaries, wash bulkheads and primary members, at each level that occurs'],
    checks: ['ccs-sloshing/scantlings'],
    ...anyTank,
  },
];
