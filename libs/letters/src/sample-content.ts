import type { LetterContent, Letterhead } from './letter';

/** A made-up letter, on which the society can see its letterhead and wording. */
export const sampleContent = (letterhead: Letterhead): LetterContent => ({
  number: 'SAMPLE/L001',
  letterhead,
  addressee: { name: 'Sample Shipyard', addressLines: ['Hull Design Department', '1 Dock Road'] },
  yardReference: 'T-001',
  project: {
    reference: 'SAMPLE',
    name: 'Sample gas carrier',
    contractDate: '2026-01-15',
    hulls: ['H1', 'H2'],
    notations: [],
  },
  rules: [],
  documents: [{ number: 'H-1001', title: 'Midship section', revision: 'B', outcome: 'approved' }],
  comments: [],
  calculations: [],
  supersedes: [],
  annex: [],
  remarks: '',
  recommendedBy: [],
  signatory: { name: '', title: '' },
});
