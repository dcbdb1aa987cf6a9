import { schedule } from './annotation';
import { steps, type Point, type View } from './view';

/** Landscape, in mm, with the zones of ISO 5457. */
export const papers = {
  A0: { width: 1189, height: 841, columns: 24, rows: 16 },
  A1: { width: 841, height: 594, columns: 16, rows: 12 },
};
export type PaperSize = keyof typeof papers;

export interface TitleBlock {
  number: string;
  title: string;
  revision: string;
  yard: string;
  project: string;
}

export interface DrawingDesign {
  size: PaperSize;
  /** What the revision table says of any revision after the first. */
  change: string;
  /** One for each page. `revision` is undefined in the first issue. */
  sheets: ((paper: View, revision: string | undefined) => void)[];
}

export const FIRST_REVISION = 'A';
const MARGIN = 15;
const ZONE_BAND = 6;
const ZONE_LETTERS = 'ABCDEFGHJKLMNPQR';
const BLOCK_WIDTH = 190;

function drawZones(paper: View, size: PaperSize): void {
  const { width, height, columns, rows } = papers[size];
  const edge = MARGIN - ZONE_BAND;
  paper.box([edge, edge], [width - edge, height - edge], 'thin');
  paper.box([MARGIN, MARGIN], [width - MARGIN, height - MARGIN], 'cut');
  const [across, down] = [(width - 2 * MARGIN) / columns, (height - 2 * MARGIN) / rows];
  for (const column of steps(0, columns - 1, 1)) {
    const x = MARGIN + column * across;
    for (const y of [edge, height - MARGIN]) {
      paper.line([
        [x, y],
        [x, y + ZONE_BAND],
      ]);
      paper.text(String(column + 1), [x + across / 2, y + 1.7], { align: 'centre' });
    }
  }
  for (const row of steps(0, rows - 1, 1)) {
    const y = height - MARGIN - row * down;
    for (const x of [edge, width - MARGIN]) {
      paper.line([
        [x, y],
        [x + ZONE_BAND, y],
      ]);
      paper.text(ZONE_LETTERS.charAt(row), [x + ZONE_BAND / 2, y - down / 2], { align: 'centre' });
    }
  }
}

/** The border with its zones, the title block and the revision table of sheet number `sheet`. */
export function drawFrame(paper: View, design: DrawingDesign, block: TitleBlock, sheet: number): void {
  drawZones(paper, design.size);
  const left = papers[design.size].width - MARGIN - BLOCK_WIDTH;
  const field = (label: string, text: string, [x, y]: Point, [width, height]: Point, size: number) => {
    paper.box([left + x, MARGIN + y], [left + x + width, MARGIN + y + height]);
    paper.text(label, [left + x + 2, MARGIN + y + height - 3.6], { size: 2.5 });
    paper.text(text, [left + x + 4, MARGIN + y + 3.2], { size, bold: size > 5, maxWidth: width - 8 });
  };
  field('BUILDER', block.yard, [0, 60], [BLOCK_WIDTH, 16], 7);
  field('PROJECT', block.project, [0, 47], [BLOCK_WIDTH, 13], 5);
  field('TITLE', block.title, [0, 29], [BLOCK_WIDTH, 18], 9);
  field('DEPARTMENT', 'Hull design', [0, 16], [60, 13], 4);
  field('STATUS', 'For approval', [60, 16], [60, 13], 4);
  field('SCALE', 'As shown', [120, 16], [40, 13], 4);
  field('SIZE', design.size, [160, 16], [30, 13], 4);
  field('DRAWING NUMBER', block.number, [0, 0], [120, 16], 8);
  field('SHEET', `${sheet} of ${design.sheets.length}`, [120, 0], [40, 16], 5);
  field('REVISION', block.revision, [160, 0], [30, 16], 8);
  schedule(
    paper,
    'REVISIONS',
    [left, MARGIN + 100],
    [20, 170],
    [
      ['Rev.', 'Description'],
      [FIRST_REVISION, 'First issue for approval'],
      block.revision === FIRST_REVISION ? [] : [block.revision, design.change],
    ],
  );
}
