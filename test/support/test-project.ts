import { randomUUID } from 'node:crypto';
import { PDFDocument } from '@cantoo/pdf-lib';
import { ifMatch } from './client';

export async function smallPdf(text) {
  const pdf = await PDFDocument.create();
  pdf.addPage([842, 595]).drawText(text, { x: 60, y: 500 });
  return Buffer.from(await pdf.save());
}

/**
 * One brace in tension, of area π × 6 × 108.3 = 2041 mm². 301.1 allows 0.9 × 170 = 153 N/mm², or 312 kN.
 * So an `axialForce` of 400e3 N fails, and one of 100e3 N passes.
 */
export const braceInput = (axialForce) => ({
  check: 'kr-pump-tower/members',
  input: {
    members: [
      {
        id: 'B1',
        role: 'brace',
        diameter: 114.3,
        thickness: 6,
        length: 2000,
        temperature: -163,
        axialForce,
        bendingMoment: 0,
        shearStress: 5,
      },
    ],
  },
});

/** A new project with a member of each role in `as`, and the steps of the path on it. */
export async function createTestProject(as, details = {}) {
  const people = {};
  for (const role of ['yard', 'reviewer', 'approver', 'surveyor', 'observer'].filter((name) => as[name])) {
    people[role] = (await as[role].get('session')).person;
  }
  const created = await as.admin.post('projects', {
    reference: `T-${randomUUID().slice(0, 8)}`,
    name: 'Test carrier',
    yardId: people.yard.organisationId,
    contractDate: '2026-01-15',
    particulars: { length: 266, breadth: 43.5, depth: 26, draught: 12.3, tankType: 'membrane' },
    rulePacks: ['ccs-sloshing', 'kr-pump-tower'],
    notations: ['SLOSHING'],
    hulls: ['H1', 'H2'],
    ...details,
  });
  const path = `projects/${created.id}`;
  for (const { id } of Object.values(people)) await as.admin.put(`${path}/members/${id}`);

  const entry = (number, revision) => ({
    number,
    title: `Title of ${number}`,
    revision,
    changeSummary: `Changes in ${revision}`,
  });

  const project = {
    ...created,
    path,
    people,
    drawing: async (number, revision) => ({
      ...entry(number, revision),
      kind: 'drawing',
      file: await as.yard.upload(
        path,
        `${number}_${revision}.pdf`,
        await smallPdf(`${number} ${revision} ${randomUUID()}`),
      ),
    }),
    analysis: async (number, revision, input, models = []) => ({
      ...entry(number, revision),
      kind: 'analysis',
      file: await as.yard.upload(path, `${number}_${revision}.json`, JSON.stringify(input)),
      models: models.map((model) => ({ number: model.number, revision: model.revision })),
    }),
    /** Returns the revisions by document number. */
    async submit(documents, reference = 'Y-1') {
      const { revisions } = await as.yard.post(`${path}/transmittals`, { reference, documents });
      return Object.fromEntries(revisions.map((revision) => [revision.number, revision]));
    },
    document: ({ documentId }, client = as.reviewer) => client.get(`${path}/documents/${documentId}`),
    async calculated({ documentId }) {
      const done = ({ revision }) => revision.calculation.status !== 'pending';
      return (await as.reviewer.until(`${path}/documents/${documentId}`, done)).revision.calculation;
    },
    recommend: async (revision, outcome) =>
      as.reviewer.post(
        `${path}/recommendations`,
        { revisionId: revision.id, outcome },
        ifMatch(await project.document(revision)),
      ),
    /** Returns the answer, whether it is a letter or a refusal. */
    async decide(decisions, rest = {}) {
      const assessment = await as.approver.post(`${path}/letters/assessment`, { decisions, ...rest });
      return as.approver.send('POST', `${path}/letters`, { decisions, ...rest }, ifMatch(assessment));
    },
    async letterPdf({ id }) {
      await as.yard.until(`${path}/letters/${id}`, ({ file }) => file);
      return as.yard.get(`${path}/letters/${id}/pdf`);
    },
  };
  return project;
}
