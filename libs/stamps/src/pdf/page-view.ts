import { PDFArray, type PDFDict, PDFNumber, type PDFObject } from '@cantoo/pdf-lib';
import { key, type PdfUpdate } from './pdf-update';

type Box = [left: number, bottom: number, right: number, top: number];

/** What readers take where a page states no size. */
const US_LETTER: Box = [0, 0, 612, 792];
/** Ends a chain of parents that runs in a circle. */
const DEEPEST_TREE = 1024;

/** A page as a reader shows it: cropped, turned, and measured in points. */
export interface PageView {
  width: number;
  height: number;
  /** From points, with the origin at the bottom left of what is shown, to the page's own space. */
  matrix: number[];
}

export function inherited(pdf: PdfUpdate, page: PDFDict, name: string): PDFObject | undefined {
  let node: PDFDict | undefined = page;
  for (let depth = 0; node && depth < DEEPEST_TREE; depth += 1) {
    const value = pdf.resolve(node.get(key(name)));
    if (value) return value;
    node = pdf.dictionary(node.get(key('Parent')));
  }
  return undefined;
}

/** ISO 32000-1, 7.7.3.3 and 14.11.2. */
export function viewOf(pdf: PdfUpdate, page: PDFDict): PageView {
  const numberOf = (object: PDFObject | undefined): number => {
    const value = pdf.resolve(object);
    return value instanceof PDFNumber ? value.asNumber() : 0;
  };
  const boxOf = (name: string): Box | undefined => {
    const box = inherited(pdf, page, name);
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0] = box instanceof PDFArray ? box.asArray().map(numberOf) : [];
    if (x1 === x2 || y1 === y2) return undefined;
    return [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  };
  const media = boxOf('MediaBox') ?? US_LETTER;
  const crop = boxOf('CropBox') ?? media;
  const [left, bottom] = [Math.max(media[0], crop[0]), Math.max(media[1], crop[1])];
  const [right, top] = [Math.min(media[2], crop[2]), Math.min(media[3], crop[3])];
  const unit = Math.max(numberOf(page.get(key('UserUnit'))), 0) || 1;
  const [across, up, step] = [(right - left) * unit, (top - bottom) * unit, 1 / unit];

  switch (Math.trunc(numberOf(inherited(pdf, page, 'Rotate')) / 90) & 3) {
    case 1:
      return { width: up, height: across, matrix: [0, step, -step, 0, right, bottom] };
    case 2:
      return { width: across, height: up, matrix: [-step, 0, 0, -step, right, top] };
    case 3:
      return { width: up, height: across, matrix: [0, -step, step, 0, left, top] };
    default:
      return { width: across, height: up, matrix: [step, 0, 0, step, left, bottom] };
  }
}
