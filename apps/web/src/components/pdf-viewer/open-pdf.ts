// The legacy build also runs in the browsers that a yard has not updated this year.
import { getDocument, GlobalWorkerOptions, version } from 'pdfjs-dist/legacy/build/pdf.mjs';
import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url';

GlobalWorkerOptions.workerSrc = workerUrl;

/** Put there by vite.config.ts. */
const folder = (name: string): string => `/assets/pdfjs-${version}/${name}/`;

/** A PDF's scripts need pdf.js's sandbox, which is not shipped. */
export const openPdf = (url: string) =>
  getDocument({
    url,
    cMapUrl: folder('cmaps'),
    iccUrl: folder('iccs'),
    standardFontDataUrl: folder('standard_fonts'),
    wasmUrl: folder('wasm'),
    // So that two people see the same lettering.
    useSystemFonts: false,
  });
