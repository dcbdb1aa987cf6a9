// Reads a PDF on standard input and prints what is in it as JSON. pdf.js does not load inside Jest.
// With a scale as its argument, each page comes with its pixels, one byte of grey each.
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

const scale = Number(process.argv[2]);
const pdf = await getDocument({
  data: new Uint8Array(await buffer(process.stdin)),
  standardFontDataUrl: fileURLToPath(
    new URL('standard_fonts/', import.meta.resolve('pdfjs-dist/package.json')),
  ),
  verbosity: 0,
}).promise;

async function pixels(page) {
  const viewport = page.getViewport({ scale });
  const [width, height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
  const { canvas, context } = pdf.canvasFactory.create(width, height);
  await page.render({ canvas, viewport }).promise;
  const green = context.getImageData(0, 0, width, height).data.filter((_, index) => index % 4 === 1);
  return { width, grey: Buffer.from(green).toString('base64') };
}

const pages = [];
for (let number = 1; number <= pdf.numPages; number += 1) {
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent();
  pages.push({
    width,
    height,
    runs: items.map(({ str, hasEOL, transform, width }) => ({
      text: str,
      endsLine: hasEOL,
      x: transform[4],
      y: height - transform[5],
      width,
      size: Math.hypot(transform[0], transform[1]),
    })),
    picture: scale > 0 ? await pixels(page) : undefined,
  });
}
process.stdout.write(JSON.stringify({ title: (await pdf.getMetadata()).info.Title, pages }));
