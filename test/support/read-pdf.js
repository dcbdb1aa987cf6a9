// A thread that answers each PDF with what is in it. pdf.js does not load inside Jest.
// With a scale, each page comes with its pixels, one byte of grey each.
import { fileURLToPath } from 'node:url';
import { parentPort } from 'node:worker_threads';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

const standardFontDataUrl = fileURLToPath(
  new URL('standard_fonts/', import.meta.resolve('pdfjs-dist/package.json')),
);

async function pictureOf(pdf, page, scale) {
  const viewport = page.getViewport({ scale });
  const [width, height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
  const { canvas, context } = pdf.canvasFactory.create(width, height);
  await page.render({ canvas, viewport }).promise;
  const { data } = context.getImageData(0, 0, width, height);
  const grey = new Uint8Array(width * height);
  for (let pixel = 0; pixel < grey.length; pixel += 1) grey[pixel] = data[4 * pixel + 1];
  return { width, grey };
}

async function textOf(page) {
  const { width, height } = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent();
  const runs = items.map(({ str, hasEOL, transform, width }) => ({
    text: str,
    endsLine: hasEOL,
    x: transform[4],
    y: height - transform[5],
    width,
    size: Math.hypot(transform[0], transform[1]),
  }));
  return { width, height, runs };
}

parentPort.on('message', async ({ bytes, scale }) => {
  const loading = getDocument({ data: new Uint8Array(bytes), standardFontDataUrl, verbosity: 0 });
  const pdf = await loading.promise;
  const [pages, pictures] = [[], []];
  for (let number = 1; number <= pdf.numPages; number += 1) {
    const page = await pdf.getPage(number);
    pages.push(await textOf(page));
    if (scale > 0) pictures.push(await pictureOf(pdf, page, scale));
  }
  const { Title: title } = (await pdf.getMetadata()).info;
  await loading.destroy();
  // Parsed in the test, the arrays are of the test's own realm.
  parentPort.postMessage({ json: JSON.stringify({ title, pages }), pictures });
});
