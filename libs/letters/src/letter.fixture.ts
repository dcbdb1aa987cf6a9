import type { Letter } from './letter';
import { standardWording } from './wording';

export const sampleLetter = (changes: Partial<Letter> = {}): Letter => ({
  number: 'PA-2026-0042',
  issuedAt: '2026-03-09T23:30:00.000Z',
  recordHash: '9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08',
  letterhead: {
    name: 'Example Register of Shipping',
    addressLines: ['Plan Approval Centre', '1 Harbour Road', 'Example Port'],
    footer: 'Issued under the general conditions of Example Register of Shipping.',
    wording: standardWording,
  },
  addressee: { name: 'Example Shipyard', addressLines: ['Hull Design Department', 'Dock Road 7'] },
  yardReference: 'ES-T-0117',
  project: {
    reference: 'LNG-266',
    name: '266 m membrane LNG carrier',
    contractDate: '2025-07-01',
    hulls: ['H2401', 'H2402'],
    notations: ['SLOSHING', 'CM'],
  },
  rules: [
    { title: 'CCS guidelines for sloshing loads', edition: '2020' },
    { title: 'KR guidance for pump towers', edition: '2017' },
  ],
  documents: [
    { number: 'H-1001', title: 'Midship section', revision: 'B', outcome: 'approved-with-comments' },
    {
      number: 'C-2002',
      title: 'Pump tower strength',
      revision: 'A',
      outcome: 'approved',
      override: {
        grounds: ['The check of tubular joints fails.'],
        justification: 'Joint J4 is ring-stiffened.\nA shell model shows it to be adequate.',
      },
    },
  ],
  comments: [
    {
      number: 3,
      kind: 'survey',
      status: 'open',
      document: 'H-1001',
      text: 'Verify the alignment at the knuckle.',
    },
    {
      number: 2,
      kind: 'design',
      status: 'answered',
      document: 'H-1001',
      text: 'State the steel grade.\nShow the weld.',
    },
    { number: 1, kind: 'design', status: 'closed', document: 'C-2002', text: 'Brace B7 is too slender.' },
  ],
  calculations: [
    {
      document: 'C-2002',
      revision: 'A',
      check: 'kr-pump-tower/joints',
      title: 'Tubular joints',
      result: 'fail',
      utilisation: 1.0004,
      stale: false,
      findings: [],
      acceptedDefaults: [{ label: 'Safety factor', value: '1.6', acceptedBy: 'Hull Reviewer' }],
    },
    {
      document: 'C-2001',
      revision: 'B',
      check: 'ccs-sloshing/loads',
      title: 'Sloshing loads',
      result: 'calculated',
      utilisation: null,
      stale: true,
      findings: [],
      acceptedDefaults: [],
    },
  ],
  supersedes: [],
  annex: [],
  verificationUrl: 'https://approval.example/verify/0123456789abcdef0123456789abcdef',
  remarks: 'Partial filling is limited to the range in the loading manual.',
  recommendedBy: ['Hull Reviewer', 'Cargo Reviewer'],
  signatory: { name: 'Principal Approver', title: 'Head of Plan Approval' },
  ...changes,
});
