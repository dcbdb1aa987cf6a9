// For scripts/fuzz-api.js: requests that chance would not find, each with the state in which it succeeds.
import { writeXlsx } from '@hullmark/formats';
import { Client, ifMatch } from '../support/client';
import { smallLocation, submitPlan } from '../support/monitored-project';
import { createWeldProject, fatigueInput, weld, weldEntry } from '../support/monitored-weld';
import { braceInput, createTestProject } from '../support/test-project';

/** `versionAt` answers with the version for If-Match, itself or in the item that `path` names. */
const model = (path: string, body?: object, versionAt?: string) => ({ path, body, versionAt });

const nextYear = `${new Date().getUTCFullYear() + 1}-12-31`;

function ndtRecord(hull: string, reportNumber: string) {
  const now = new Date().toISOString();
  return {
    ...{ ...weld, hull, method: 'UT', reportNumber, timeZone: 'UTC', weldedAt: now, testedAt: now },
    ...{ operator: 'UT operator', operatorLevel: 2, certificateExpiresOn: nextYear },
    ...{ start: 0, length: 600, result: 'accepted', indications: [] },
  };
}

async function ofAdministration({ admin, yard }, signIns) {
  const [confirmed, { id, value }] = await admin.list('settings/unconfirmed-defaults');
  const source = 'A test, and no standard.';
  await admin.post('settings/confirmed-figures', { id: confirmed.id, value: confirmed.value, source });
  const { email, password } = signIns.observer;
  return {
    signIn: model('session', { email, password }),
    changePassword: model('session/password', {
      currentPassword: signIns.yard.password,
      password: signIns.yard.password,
    }),
    confirmFigure: model('settings/confirmed-figures', { id, value, source }),
    withdrawConfirmation: model(`settings/confirmed-figures/${encodeURIComponent(confirmed.id)}`),
    createProject: model('projects', {
      ...{ reference: 'NEW', name: 'New carrier', contractDate: '2026-01-15', hulls: ['H1'] },
      ...{ yardId: (await yard.get('session')).person.organisationId },
      ...{ rulePacks: ['irs-lng'], notations: ['CM'] },
      particulars: { length: 266, breadth: 43.5, depth: 26, draught: 12.3, tankType: 'membrane' },
    }),
  };
}

async function ofPlanApproval(as) {
  const { yard, reviewer } = as;
  const project = await createTestProject(as, { rulePacks: ['kr-pump-tower', 'irs-lng'], notations: ['CM'] });
  const { path } = project;
  const { OPEN, READY, PREVIEW, BRACE } = await project.submit([
    await project.drawing('OPEN', 'A'),
    await project.drawing('READY', 'A'),
    await project.drawing('PREVIEW', 'A'),
    await project.analysis('BRACE', 'A', braceInput(100e3)),
  ]);
  const calculation = `${path}/calculations/${(await submitPlan(project)).calculation.id}`;
  const { unconfirmed } = await reviewer.get(`${calculation}/sheet`);
  await project.calculated(BRACE);
  for (const drawing of [READY, PREVIEW]) await project.recommend(drawing, 'approved');
  const letter = ({ id }) => ({ decisions: [{ revisionId: id, outcome: 'approved' }] });

  const comment = { kind: 'design', text: 'Brace B1 yields.' };
  const write = (draft) => reviewer.post(`${path}/comments`, { ...comment, revisionId: OPEN.id, draft });
  const draft = async () => `${path}/comments/${(await write(true)).id}`;
  const raised = await write(false);
  const columns = ['No.', 'Your reply', 'Key (do not change)'].map((heading) => ({ heading, width: 9 }));
  const rows = [[raised.number, 'Amended.', `${raised.id}/0`]];
  const replies = await yard.upload(path, 'replies.xlsx', await writeXlsx({ name: 'A', columns, rows }));

  const reason = 'As on the last hull.';
  const requirement = await reviewer.post(`${path}/requirements`, { title: 'Tower base', reason });
  await reviewer.post(`${path}/requirements/${requirement.id}/waive`, { ground: 'sister-ship', reason });
  const analysis = await project.analysis('NEXT', 'A', braceInput(400e3));
  return {
    submitTransmittal: model(`${path}/transmittals`, { reference: 'Y-2', documents: [analysis] }),
    preCheck: model(`${path}/pre-checks`, { file: analysis.file }),
    readInput: model(`${path}/pre-checks/input`, { file: analysis.file }),
    acceptDefault: model(`${calculation}/accepted-defaults`, { defaultId: unconfirmed[0].id, reason }),
    changeDraft: model(await draft(), comment),
    discardDraft: model(await draft()),
    raiseDraft: model(`${await draft()}/raise`),
    previewReplies: model(`${path}/reply-imports/preview`, { file: replies }),
    importReplies: model(`${path}/reply-imports`, { file: replies, commentIds: [raised.id] }),
    reinstateRequirement: model(`${path}/requirements/${requirement.id}/reinstate`, { reason }),
    setDueDate: model(`${path}/documents/${BRACE.documentId}/due-date`, { task: 'review', dueOn: nextYear }),
    previewLetter: model(`${path}/letters/preview`, letter(PREVIEW)),
    issueLetter: model(`${path}/letters`, letter(READY), `${path}/documents/${READY.documentId}`),
  };
}

/** Both hulls are ready for a statement, and the first has one. */
async function ofStatements(as) {
  const project = await createWeldProject(as);
  const { path } = project;
  for (const hull of ['H1', 'H2']) {
    const fitUp = weldEntry('fit-up', { misalignment: 1, gap: 1 }, { hull });
    await project.inspect(fitUp, weldEntry('after-welding', { undercut: 0.2 }, { hull }));
    await project.assessed(fitUp);
    await as.yard.post(`${path}/ndt-records`, ndtRecord(hull, `UT-${hull}`));
  }
  const issued = await as.approver.post(
    `${path}/hulls/H1/statements`,
    {},
    ifMatch(await project.readiness()),
  );
  const statement = `${path}/statements/${issued.id}`;
  await as.approver.until(statement, ({ file }) => file);
  return {
    getStatement: model(statement),
    getStatementPdf: model(`${statement}/pdf`),
    getVerification: model(`verifications/${issued.verificationUrl.split(/[/#]/).at(-1)}`),
    withdrawStatement: model(`${statement}/withdraw`, { reason: 'In error.' }, statement),
    issueStatement: model(`${path}/hulls/H2/statements`, {}, `${path}/hulls/H2/statement-readiness`),
  };
}

async function ofSurveys(as) {
  const { yard } = as;
  const project = await createWeldProject(as);
  const { path } = project;
  const fitUp = weldEntry('fit-up', { misalignment: 1, gap: 1 });
  const flagged = weldEntry('after-welding', { undercut: 0.2 }, { hull: 'H2', signInExpired: true });
  await project.inspect(fitUp, flagged);
  await project.assessed(fitUp);
  // The row goes from the analysis, which leaves the assessment to a reviewer.
  const { FAT } = await project.submit([await project.analysis('FAT', 'B', fatigueInput('Renamed'))], 'Y-2');
  await project.calculated(FAT);
  const assessment = await project.assessed(fitUp);

  const list = `${path}/working-list`;
  await yard.post(`${list}/locations`, smallLocation({ id: 'CL-02' }));
  const record = await yard.post(`${path}/ndt-records`, ndtRecord('H1', 'UT-1'));
  const { timeZone, indications: _, ...row } = { ...ndtRecord('H2', 'UT-3'), indication: '' };
  const table = `${Object.keys(row).join()}\n${Object.values(row).join()}\n`;
  const imported = { file: await yard.upload(path, 'ndt.csv', table), timeZone };
  return {
    changeLocation: model(`${list}/locations/CL-01`, smallLocation({ id: undefined }), list),
    removeLocation: model(`${list}/locations/CL-02`, undefined, list),
    confirmInspection: model(`${path}/inspections/${flagged.id}/confirmation`, {}),
    reviewAsBuiltAssessment: model(`${path}/as-built-assessments/${assessment.id}/review`, {
      finding: 'acceptable',
      justification: 'The detail has only been renamed.',
    }),
    recordNdt: model(`${path}/ndt-records`, ndtRecord('H1', 'UT-2')),
    correctNdt: model(`${path}/ndt-records/${record.id}/correction`, {
      ...ndtRecord('H1', 'UT-1'),
      reason: 'Wrong times.',
    }),
    previewNdtImport: model(`${path}/ndt-imports/preview`, imported),
    importNdt: model(`${path}/ndt-imports`, imported),
  };
}

/** By operation. They are in projects of their own, which nothing else is to change. */
export async function prepareModels(url: string, tokens: Record<string, string>, signIns: object) {
  const as = Object.fromEntries(
    Object.entries(tokens).map(([role, token]) => [role, new Client(url, token)]),
  );
  const groups = await Promise.all([ofPlanApproval(as), ofStatements(as), ofSurveys(as)]);
  return Object.assign(await ofAdministration(as, signIns), ...groups);
}
