import { closeSync, fstatSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';

export interface Limits {
  heapBytes: number;
  timeMs: number;
}

/** From fpdfview.h and fpdf_save.h. */
const PASSWORD_ERRORS = [4, 5];
const REMOVE_SECURITY = 3;
const WITH_ANNOTATIONS = 1;
const WHITE = 0xffffffff;

export class PasswordNeeded extends Error {}
export class LimitReached extends Error {}

type Imports = { env: { emscripten_resize_heap: (bytes: number) => unknown } };

/** The part of the global that is used here: Node's types leave it out. */
declare const WebAssembly: {
  compile(code: Uint8Array): Promise<object>;
  instantiate(compiled: object, imports: Imports): Promise<object>;
};

/** Shared by the thread's instances. Each has a heap of its own, which never shrinks but goes with it. */
let compiled: object | undefined;

/** PDFium as WebAssembly. It reads only those parts of a file that it needs. It blocks, so it belongs in a thread. */
export class Pdfium {
  private constructor(
    private readonly api: WrappedPdfiumModule,
    private readonly limits: Limits,
  ) {}

  static async start(limits: Limits): Promise<Pdfium> {
    const path = createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm');
    const code = (compiled ??= await WebAssembly.compile(readFileSync(path)));
    const instantiateWasm = (imports: Imports, ready: (instance: object) => void) => {
      const grow = imports.env.emscripten_resize_heap;
      imports.env.emscripten_resize_heap = (bytes) => {
        if (bytes >>> 0 <= limits.heapBytes) return grow(bytes);
        throw new LimitReached(`reading it takes more than ${limits.heapBytes / 2 ** 20} MiB of memory`);
      };
      void WebAssembly.instantiate(code, imports).then(ready);
      return {};
    };
    const api = await init({ instantiateWasm, printErr: () => undefined });
    api.PDFiumExt_Init();
    return new Pdfium(api, limits);
  }

  /** Gives `work` the open file. Once this has thrown, the instance must not be used again. */
  read<T>(path: string, work: (pdf: OpenPdf) => T): T {
    const file = openSync(path, 'r');
    try {
      // The time limit of `vm` is the one way to interrupt WebAssembly from its own thread.
      const run = () => this.withDocument(file, work);
      return runInNewContext('run()', { run }, { timeout: this.limits.timeMs }) as T;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new LimitReached(`reading it takes longer than ${this.limits.timeMs / 1000} s`);
    } finally {
      closeSync(file);
    }
  }

  private withDocument<T>(file: number, work: (pdf: OpenPdf) => T): T {
    const { api } = this;
    const getBlock = api.pdfium.addFunction(
      (_: number, position: number, into: number, size: number) =>
        Number(readSync(file, api.pdfium.HEAPU8, into, size, position) === size),
      'iiiii',
    );
    const access = structOf(api, [fstatSync(file).size, getBlock, 0]);
    const document = api.FPDF_LoadCustomDocument(access, '');
    if (!document) {
      if (PASSWORD_ERRORS.includes(api.FPDF_GetLastError())) throw new PasswordNeeded();
      throw new Error('its structure cannot be read');
    }
    const result = work(new OpenPdf(api, document));
    api.FPDF_CloseDocument(document);
    api.pdfium.wasmExports.free(access);
    api.pdfium.removeFunction(getBlock);
    return result;
  }
}

function structOf({ pdfium }: WrappedPdfiumModule, words: number[]): number {
  const address = pdfium.wasmExports.malloc(4 * words.length);
  pdfium.HEAPU32.set(words, address / 4);
  return address;
}

export class OpenPdf {
  constructor(
    private readonly api: WrappedPdfiumModule,
    private readonly document: number,
  ) {}

  get pageIndices(): number[] {
    return Array.from({ length: this.api.FPDF_GetPageCount(this.document) }, (_, index) => index);
  }

  /** Whether its table of objects was unusable, and was made again by searching the file. */
  get wasRepaired(): boolean {
    return !this.api.FPDF_DocumentHasValidCrossReferenceTable(this.document);
  }

  objectNumberOf(page: number): number {
    return this.api.EPDFDoc_GetPageObjectNumberByIndex(this.document, page);
  }

  /** Reads the page's dictionary, and not what is drawn on it. */
  hasVisibleArea(page: number): boolean {
    const { api } = this;
    const size = structOf(api, [0, 0]);
    api.FPDF_GetPageSizeByIndexF(this.document, page, size);
    const sides = api.pdfium.HEAPF32.slice(size / 4, size / 4 + 2);
    api.pdfium.wasmExports.free(size);
    return sides.every((side) => side >= 1 && Number.isFinite(side));
  }

  textOf(index: number): string {
    const { api } = this;
    const page = api.FPDF_LoadPage(this.document, index);
    const text = api.FPDFText_LoadPage(page);
    const length = Math.max(0, api.FPDFText_CountChars(text));
    const characters = Array.from({ length }, (_, at) =>
      String.fromCodePoint(api.FPDFText_GetUnicode(text, at)),
    );
    api.FPDFText_ClosePage(text);
    api.FPDF_ClosePage(page);
    return characters.join('');
  }

  /** The page as it is shown, squeezed into a square: row by row, from 0 for white to 255 for black. */
  ink(index: number, side: number): Uint8Array {
    const { api } = this;
    const page = api.FPDF_LoadPage(this.document, index);
    const bitmap = api.FPDFBitmap_Create(side, side, 0);
    api.FPDFBitmap_FillRect(bitmap, 0, 0, side, side, WHITE);
    api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, side, side, 0, WITH_ANNOTATIONS);
    const start = api.FPDFBitmap_GetBuffer(bitmap);
    const ink = new Uint8Array(side * side).map(
      (_, pixel) => 255 - Math.min(...api.pdfium.HEAPU8.subarray(start + 4 * pixel, start + 4 * pixel + 3)),
    );
    api.FPDFBitmap_Destroy(bitmap);
    api.FPDF_ClosePage(page);
    return ink;
  }

  /** Writes it without encryption or object streams, with one table of objects, and the objects' numbers kept. */
  savePlain(path: string): void {
    const { api } = this;
    const file = openSync(path, 'wx', 0o600);
    try {
      const writeBlock = api.pdfium.addFunction((_: number, from: number, size: number) => {
        writeFileSync(file, api.pdfium.HEAPU8.subarray(from, from + size));
        return 1;
      }, 'iiii');
      if (!api.FPDF_SaveAsCopy(this.document, structOf(api, [1, writeBlock]), REMOVE_SECURITY)) {
        throw new Error('PDFium could not write a copy.');
      }
    } finally {
      closeSync(file);
    }
  }
}
