import { PDFDocument, StandardFonts, type PDFFont } from '@cantoo/pdf-lib';
import { drawFrame, FIRST_REVISION, papers, type TitleBlock } from './frame';
import { generalArrangement } from './general-arrangement';
import { midshipSection } from './midship-section';
import { pumpTower } from './pump-tower';
import { POINTS_PER_MM, View } from './view';

const designs = {
  'general-arrangement': generalArrangement,
  'midship-section': midshipSection,
  'pump-tower': pumpTower,
};

export type DrawingKind = keyof typeof designs;

export interface DrawingOrder extends TitleBlock {
  kind: DrawingKind;
}

/** The PDF's standard fonts would print a question mark instead, without an error. */
function requireLetterable(block: TitleBlock, font: PDFFont): void {
  const known = new Set(font.getCharacterSet());
  for (const [field, text] of Object.entries({ ...block })) {
    if (Array.from(text).some((character) => !known.has(character.codePointAt(0) ?? 0))) {
      throw new Error(`The drawing's ${field} is "${text}", but only Western European letters can be drawn.`);
    }
  }
}

/** A vector drawing of the demo's LNG carrier. The same order always gives the same bytes. */
export async function generateDrawing({ kind, ...block }: DrawingOrder): Promise<Uint8Array> {
  const design = designs[kind];
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const fonts = {
    regular: await pdf.embedFont(StandardFonts.Helvetica),
    bold: await pdf.embedFont(StandardFonts.HelveticaBold),
  };
  requireLetterable(block, fonts.regular);
  pdf.setTitle(`${block.number} revision ${block.revision}: ${block.title}`);
  pdf.setAuthor(block.yard);
  const { width, height } = papers[design.size];
  design.sheets.forEach((drawSheet, index) => {
    const paper = new View(pdf.addPage([width * POINTS_PER_MM, height * POINTS_PER_MM]), fonts);
    drawFrame(paper, design, block, index + 1);
    drawSheet(paper, block.revision === FIRST_REVISION ? undefined : block.revision);
  });
  return pdf.save();
}
