import type { Sample } from '../cases';
import { pdfFrom } from '../containers';

export const plainPdf = pdfFrom(
  '<</Type /Catalog /Pages 2 0 R>>',
  '<</Type /Pages /Count 1 /Kids [3 0 R]>>',
  '<</Type /Page /Parent 2 0 R /MediaBox [0 0 200 80] /Resources <<>> /Contents 4 0 R>>',
  '<<>>stream\n4 4 192 72 re S',
);

/** With all that stamping reads: inherited boxes, turns, units, shared resources and a signature. */
const drawing = pdfFrom(
  '<</Type /Catalog /Pages 2 0 R /AcroForm 7 0 R /Perms <</DocMDP 9 0 R>>>>',
  '<</Type /Pages /Count 2 /Kids [3 0 R 4 0 R] /MediaBox [0 0 842 595] /Rotate 90 /Resources 6 0 R>>',
  '<</Type /Page /Parent 2 0 R /CropBox [10 20.5 800 500] /UserUnit 2.5 /Contents [5 0 R 5 0 R] /Annots [8 0 R]>>',
  '<</Type /Page /Parent 2 0 R /MediaBox [-9 595 842 0] /Rotate -180 /Contents 5 0 R /Title (A \\(B\\)) /Odd#20Name <4869>>>',
  '<<>>stream\nq 1 0 0 1 20 20 cm 4 4 400 300 re S Q',
  '<</XObject <</Stamp 10 0 R>> /ProcSet [/PDF]>>',
  '<</SigFlags 3 /Fields [<</FT /Sig /T (Seal) /Kids [8 0 R]>>]>>',
  '<</Type /Annot /Subtype /Widget /FT /Sig /Rect [0 0 9 9] /V 9 0 R>>',
  '<</Type /Sig /ByteRange [0 10 20 30] /Contents <00ff>>>',
  '<</Type /XObject /Subtype /Form /BBox [0 0 9 9]>>stream\n0 0 9 9 re f',
);

export const pdfs: Sample[] = [plainPdf, drawing, drawing].map((pdf) => ({ files: { 'a.pdf': pdf } }));
