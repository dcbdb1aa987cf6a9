import { X509Certificate } from 'node:crypto';
import { encryptedPdf } from '../support/awkward-pdfs';
import { pdfText } from '../support/pdf';
import { pdfsig } from '../support/pdfsig';
import { demo } from '../support/shared-server';
import { createTestProject } from '../support/test-project';

let project, revision, letter;
beforeAll(async () => {
  project = await createTestProject(demo.as);
  revision = (await project.submit([await project.drawing('D1', 'A')])).D1;
  await project.recommend(revision, 'approved');
  letter = (await project.decide([{ revisionId: revision.id, outcome: 'approved' }])).body;
});

test('a decided drawing gets one stamped copy beside its original, for those who see the decision', async () => {
  const { yard, observer, otherYard } = demo.as;
  const path = `${project.path}/documents/${revision.documentId}`;
  const { file, stampedCopy } = (await yard.until(path, (document) => document.revision.stampedCopy))
    .revision;
  const address = ({ sha256 }) => `${project.path}/files/${sha256}`;

  expect(stampedCopy.name).toBe('D1_A-stamped.pdf');
  const text = await pdfText(await (observer ?? yard).get(address(stampedCopy)));
  expect(text).toContain(`APPROVED D1 rev. A Letter ${letter.number}`);
  expect(text).toContain(project.people.approver.name);
  expect(await pdfText(await yard.get(address(file)))).not.toContain('APPROVED');
  expect((await otherYard.send('GET', address(stampedCopy))).status).toBe(404);
  const events = await yard.list(`${project.path}/events`);
  expect(events.filter(({ type }) => type === 'RevisionStamped')).toHaveLength(1);
});

test('a letter is signed with the certificate that anyone can download', async () => {
  const pdf = await project.letterPdf(letter);
  expect(pdfsig(pdf)).toMatch(/Total document signed[^]*Signature is Valid/);
  const pem = await (await fetch(`${demo.url}/api/v1/signing-certificate`)).text();
  expect(pem).not.toContain('PRIVATE');
  expect(pdf.includes(new X509Certificate(pem).raw.toString('hex'))).toBe(true);
});

test('a PDF that needs a password is refused at upload, whatever its name', async () => {
  const locked = await encryptedPdf({ ownerPassword: 'a', userPassword: 'b' });
  await expect(demo.as.yard.upload(project.path, 'locked.bin', locked)).rejects.toThrow('pdf-needs-password');
});
