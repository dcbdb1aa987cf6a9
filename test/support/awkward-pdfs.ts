import { degrees, grayscale, PDFDocument, PDFName } from '@cantoo/pdf-lib';

/** A PDF with a page for each of `shapes`: a frame and a line of text, and then whatever `change` does to it. */
export async function pdfOf(shapes, change = () => undefined) {
  const pdf = await PDFDocument.create();
  for (const { size = [842, 595], rotate = 0, crop, userUnit, content } of shapes) {
    const page = pdf.addPage(size);
    const [x, y, width, height] = crop ?? [0, 0, ...size];
    if (content) {
      page.node.set(PDFName.of('Contents'), pdf.context.register(pdf.context.stream(content)));
    } else {
      page.drawRectangle({
        x: x + 4,
        y: y + 4,
        width: width - 8,
        height: height - 8,
        borderColor: grayscale(0),
        borderWidth: 1,
      });
      page.drawText('Midship section', { x: x + 20, y: y + 20, size: 12 });
    }
    page.setRotation(degrees(rotate));
    if (crop) page.setCropBox(...crop);
    if (userUnit) page.node.set(PDFName.of('UserUnit'), pdf.context.obj(userUnit));
  }
  await change(pdf);
  return Buffer.from(await pdf.save({ addDefaultPage: false }));
}

export const encryptedPdf = (passwords) => pdfOf([{}], (pdf) => pdf.encrypt(passwords));
