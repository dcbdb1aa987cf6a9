import { pdfText, readPdf } from '../../../test/support/pdf';
import { Printer, renderLetter } from './index';
import { sampleLetter } from './letter.fixture';

const printer = new Printer();
afterAll(() => printer.close());

const comment = (number, text) => ({ number, kind: 'design', status: 'open', document: 'H-1001', text });

describe('a letter', () => {
  let pdf, text;
  beforeAll(async () => {
    pdf = await readPdf(await renderLetter(printer, sampleLetter()));
    text = pdf.pages.map((page) => page.text).join(' ');
  });

  test.each([
    'Example Register of Shipping Plan Approval Centre 1 Harbour Road',
    'Example Shipyard Hull Design Department',
    'Date 9 March 2026 Our reference PA-2026-0042 Your reference ES-T-0117',
    'Hulls H2401, H2402 Contract date 1 July 2025 Notations SLOSHING, CM',
    'CCS guidelines for sloshing loads, 2020',
    'H-1001 Midship section B Approved with comments',
    'C-2002, revision A: Approved, by override',
    'Grounds The check of tubular joints fails. Justification Joint J4 is ring-stiffened.',
    'kr-pump-tower/joints 1.01 Fail',
    'Safety factor: 1.6, accepted by Hull Reviewer',
    'Calculated Stale',
    'publishers do not endorse the tool',
    'Partial filling is limited',
    'Recommended by Hull Reviewer and Cargo Reviewer.',
    'Principal Approver Head of Plan Approval',
    `Record hash: ${sampleLetter().recordHash}`,
  ])('says "%s"', (words) => {
    expect(text).toContain(words);
  });

  test('is A4 and titled', () => {
    expect(pdf.title).toBe('Letter PA-2026-0042: 266 m membrane LNG carrier');
    // 210 mm by 297 mm is 595.3 by 841.9 points.
    expect(Math.abs(pdf.pages[0].width - 595.3) + Math.abs(pdf.pages[0].height - 841.9)).toBeLessThan(2);
  });

  test('groups its comments by kind, in order, with their status', () => {
    expect(text).toMatch(
      /Design comments.* 1 C-2002 Brace.*Closed.* 2 H-1001.*Answered.*Survey comments.* 3 H-1001.*Open/,
    );
  });

  test('keeps the line breaks of a comment', () => {
    const run = (start) => pdf.pages.flatMap(({ runs }) => runs).find(({ text }) => text.startsWith(start));
    expect(run('Show the weld').x).toBeCloseTo(run('State the steel').x);
    expect(run('Show the weld').y).toBeGreaterThan(run('State the steel').y);
  });

  test('explains only the outcomes that it uses', () => {
    expect(text).toContain('on condition that its comments are dealt with');
    expect(text).not.toMatch(/Not approved|Examined|For information/);
  });
});

test('a bare letter has no empty sections', async () => {
  const documents = [{ number: 'H-1', title: 'Lines', revision: 'A', outcome: 'for-information' }];
  const letter = sampleLetter({ documents, comments: [], calculations: [], remarks: '', recommendedBy: [] });
  const { pages } = await readPdf(await renderLetter(printer, letter));
  expect(pages).toHaveLength(1);
  expect(pages[0].text).not.toMatch(/override|comments|Calculation|Remarks|Recommended/i);
});

test('a long letter loses nothing, stays in its margins, and numbers every page', async () => {
  const numbers = Array.from({ length: 80 }, (_, index) => index + 100);
  const letter = sampleLetter({
    documents: numbers.map((n) => ({
      number: `D-${n}`,
      title: 'Ж'.repeat(50),
      revision: 'A',
      outcome: 'examined',
    })),
    comments: [comment(1, 'Щ'.repeat(1500)), comment(2, numbers.map((n) => `line ${n}`).join('\n'))],
  });
  const { pages } = await readPdf(await renderLetter(printer, letter));
  const text = pages.map((page) => page.text).join(' ');

  expect(pages.length).toBeGreaterThan(4);
  pages.forEach((page, index) => {
    expect(page.text).toContain('Letter PA-2026-0042');
    expect(page.text).toContain(`Page ${index + 1} of ${pages.length}`);
    if (/D-1\d\d/.test(page.text)) expect(page.text).toContain('Number Title Revision Outcome');
    expect((page.text.match(/Ж/g) ?? []).length % 50).toBe(0);
    // The right margin is 18 mm, or 51 points.
    expect(page.runs.filter(({ text, x, width }) => text.trim() && x + width > page.width - 49)).toEqual([]);
  });
  expect(numbers.filter((n) => !text.includes(`D-${n}`) || !text.includes(`line ${n}`))).toEqual([]);
  expect(text.match(/Щ/g)).toHaveLength(1500);
});

test('markup, braces and style rules in any field stay text', async () => {
  const hostile = '"}</style></title><script>x()</script>{{number}}<b>\\41&amp;';
  const fixed = ['issuedAt', 'contractDate', 'outcome', 'kind', 'status', 'result', 'verificationUrl'];
  let fields = 0;
  const letter = JSON.parse(JSON.stringify(sampleLetter()), (key, value) =>
    typeof value === 'string' && !fixed.includes(key) ? `${hostile}(${(fields += 1)})` : value,
  );
  const bytes = await renderLetter(printer, letter);
  const text = (await pdfText(bytes)).replaceAll(' ', '');
  for (let field = 1; field <= fields; field += 1) expect(text).toContain(`${hostile}(${field})`);
  expect(fields).toBeGreaterThan(40);
  expect((await readPdf(bytes)).title).toContain(hostile);
});

test('a letter that lacks a field is not printed with a blank', async () => {
  await expect(renderLetter(printer, sampleLetter({ signatory: { title: 'Approver' } }))).rejects.toThrow(
    /"name"/,
  );
});
