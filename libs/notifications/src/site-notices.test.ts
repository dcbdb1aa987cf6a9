import { isRestOfImport } from '@hullmark/approval';
import { noticeOf } from './notices';

const ROLES = ['yard', 'reviewer', 'approver', 'surveyor', 'observer'];
const NOW = '2026-06-01T00:00:00.000Z';
const place = { hull: 'H1', locationId: 'CL-01', place: 'Fr 85 P' };

function told(type, data) {
  const event = { type, data, actor: { id: 'yard', name: 'The yard' }, occurredAt: NOW };
  const notice = noticeOf(event, { event });
  return notice && { ...notice, roles: ROLES.filter((role) => notice.concerns({ roles: [role] })) };
}

const imported = (more) => ({
  records: [],
  imported: { file: { name: 'week-23.xlsx' }, part: 1, parts: 2, total: 300, rejected: 0, ...more },
});

test('a cancelled request is told to both sides, with its place', () => {
  expect(told('InspectionRequestCancelled', { ...place, stage: 'fit-up' })).toMatchObject({
    subject: 'The yard cancelled a request for fit-up inspection',
    body: expect.stringMatching(/H1.*CL-01.*Fr 85 P|CL-01.*Fr 85 P.*H1/),
    path: 'monitoring/inspections/requests?status=cancelled',
    roles: ['yard', 'surveyor'],
  });
});

test('an import with no rejection leaves the reviewers in peace', () => {
  expect(told('NdtRecorded', imported())).toMatchObject({
    subject: 'The yard imported 300 NDT records',
    body: 'week-23.xlsx',
    path: 'monitoring/ndt',
    roles: ['yard', 'surveyor'],
  });
});

test('an import with rejections counts them, and leads to the non-conformities', () => {
  expect(told('NdtRecorded', imported({ rejected: 2 }))).toMatchObject({
    subject: 'The yard imported 300 NDT records, 2 of them rejected',
    path: 'monitoring/non-conformities',
    roles: ['yard', 'reviewer', 'surveyor'],
  });
});

test('an import of one record says so, and a record typed in makes no notice', () => {
  expect(told('NdtRecorded', imported({ total: 1, rejected: 1 })).subject).toBe(
    'The yard imported 1 NDT record, which is rejected',
  );
  expect(told('NdtRecorded', { records: [place] })).toBeUndefined();
});

test("an import's later parts, and what it raises, are not told again", () => {
  const ndtRecords = new Map([
    ['imported', { importedFrom: {}, reported: { at: NOW } }],
    ['typed', { reported: { at: NOW } }],
  ]);
  const isRest = (type, data, occurredAt = NOW) =>
    isRestOfImport({ monitoring: { ndtRecords } }, { type, data, occurredAt });
  expect([1, 2].map((part) => isRest('NdtRecorded', imported({ part })))).toEqual([false, true]);
  expect(
    ['imported', 'typed'].map((recordId) =>
      isRest('NonConformityRaised', { cause: { kind: 'ndt', recordId } }),
    ),
  ).toEqual([true, false]);
  // A repair that is reported later closes on the imported test, which is news.
  expect(isRest('NonConformityClosed', { entryId: 'imported' }, '2026-06-02T00:00:00.000Z')).toBe(false);
});
