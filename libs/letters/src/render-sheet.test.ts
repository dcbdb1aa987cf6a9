import { readPdf } from '../../../test/support/pdf';
import { sampleSheet } from '../../sheet-view/src/sheet.fixture';
import { Printer, renderSheetPdf } from './index';

const printer = new Printer();
let bytes, pdf, text;
beforeAll(async () => {
  bytes = await renderSheetPdf(printer, sampleSheet());
  pdf = await readPdf(bytes);
  text = pdf.pages.map((page) => page.text).join(' ');
});
afterAll(() => printer.close());

test.each([
  'Tie rods Guideline for rods, 2020 Fail Highest utilisation 1.01 Rod R2 is overstressed.',
  'Safety factor k A rod standard 2.35125',
  '2.2 Warning Threads are not allowed for.',
  'Are the ends free to rotate?',
  'Yield stress steel.yield 235.125 N/mm²',
  '1.4 Allowable stress',
  'No force was given.',
  'Stress along the rod',
  'Radius 5 mm',
  `SHA-256 of the input ${'a1'.repeat(32)} SHA-256 of rods.csv ${'b2'.repeat(32)} Random seed 0`,
])('a printed sheet says "%s"', (words) => {
  expect(text).toContain(words);
});

test('formulas are typeset in embedded fonts', () => {
  expect(text).not.toContain('\\frac');
  expect(Buffer.from(bytes).toString('latin1')).toMatch(/\+KaTeX_Math-Italic/);
});

test('a printed sheet is titled, and every page names its check', () => {
  expect(pdf.title).toBe('Calculation sheet: Tie rods');
  pdf.pages.forEach((page, index) => {
    expect(page.text).toContain('trial/rods, revision 2');
    expect(page.text).toContain(`Page ${index + 1} of ${pdf.pages.length}`);
  });
});
