import {
  PDFArray,
  type PDFContext,
  type PDFDict,
  PDFDocument,
  PDFObjectCopier,
  PDFPageEmbedder,
  PDFRef,
  type PDFStream,
} from '@cantoo/pdf-lib';
import { inherited, viewOf } from './pdf/page-view';
import { key, type PdfUpdate } from './pdf/pdf-update';
import { placeStamp, type Size } from './placement';

export interface PageToStamp {
  objectNumber: number;
  ink?: Uint8Array;
}

/** What lies under the stamp still shows faintly. */
const OPACITY = 0.88;

/**
 * The page's own drawing is fenced in, so that its transforms and clips do not reach the stamp. Some programs leave
 * states open or close too many, so the fence has slack on both sides.
 */
const OPEN_FENCE = 'q '.repeat(8);
const CLOSE_FENCE = 'Q '.repeat(4);

async function embedFace(context: PDFContext, face: Uint8Array): Promise<Size & { form: PDFRef }> {
  const printed = await PDFDocument.load(face);
  const page = PDFObjectCopier.for(printed.context, context).copy(printed.getPage(0).node);
  const embedder = await PDFPageEmbedder.for(page);
  const { width, height } = embedder;
  const solid = await embedder.embedIntoContext(context);
  (context.lookup(solid) as PDFStream).dict.set(key('Group'), context.obj({ S: 'Transparency' }));
  const translucent = context.stream('/Translucent gs /Face Do', {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: [0, 0, width, height],
    Resources: { XObject: { Face: solid }, ExtGState: { Translucent: { ca: OPACITY, CA: OPACITY } } },
  });
  return { width, height, form: context.register(translucent) };
}

/** Gives the page resources of its own, since they may be shared, and returns the form's name in them. */
function addForm(pdf: PdfUpdate, page: PDFDict, form: PDFRef): string {
  const resources = pdf.dictionary(inherited(pdf, page, 'Resources'))?.clone() ?? pdf.context.obj({});
  const forms = pdf.dictionary(resources.get(key('XObject')))?.clone() ?? pdf.context.obj({});
  // A stamped copy may itself be submitted.
  let name = 'Stamp';
  while (forms.has(key(name))) name += 'X';
  forms.set(key(name), form);
  resources.set(key('XObject'), forms);
  page.set(key('Resources'), resources);
  return name;
}

const transform = (matrix: number[]): string => `${matrix.map((term) => term.toFixed(6)).join(' ')} cm`;

/** Draws the first page of the PDF `face` on each page, as part of its content. */
export async function drawStamps(pdf: PdfUpdate, pages: PageToStamp[], face: Uint8Array): Promise<void> {
  const { context } = pdf;
  const stamp = await embedFace(context, face);
  const before = context.register(context.stream(OPEN_FENCE));
  // A file may show one page object several times.
  for (const [objectNumber, ink] of new Map(pages.map((page) => [page.objectNumber, page.ink]))) {
    const reference = PDFRef.of(objectNumber);
    const page = pdf.dictionary(reference);
    if (!page) throw new Error(`The page in object ${objectNumber} is missing from the copy.`);
    const view = viewOf(pdf, page);
    const { x, y, scale } = placeStamp(stamp, view, ink);
    const name = addForm(pdf, page, stamp.form);
    const place = `${transform(view.matrix)} ${transform([scale, 0, 0, scale, x, y])}`;
    const after = context.register(context.stream(`\n${CLOSE_FENCE}q ${place} /${name} Do Q`));

    const contents = page.get(key('Contents'));
    const drawn = pdf.resolve(contents);
    const own = drawn instanceof PDFArray ? drawn.asArray() : pdf.dictionary(contents) ? [contents] : [];
    page.set(key('Contents'), context.obj([before, ...own, after]));
    pdf.rewrite(reference);
  }
}
