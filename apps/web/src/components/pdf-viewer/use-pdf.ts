import type { PDFDocumentProxy } from 'pdfjs-dist';
import { useEffect, useState } from 'react';

export interface PdfFile {
  url: string;
  name: string;
}

export interface Failure {
  file: PdfFile;
  cause: string;
}

export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === 'PasswordException') return 'It needs a password.';
  if (error.name === 'InvalidPDFException') return `It is damaged, or is not a PDF. ${error.message}`;
  if ('status' in error && typeof error.status === 'number' && error.status > 0)
    return `The server answered with status ${error.status}.`;
  return error.message;
}

async function load({ url, name }: PdfFile, signal: AbortSignal): Promise<PDFDocumentProxy> {
  if (!/\.pdf$/i.test(name)) throw new Error('Only PDFs are shown here.');
  const { openPdf } = await import('./open-pdf');
  signal.throwIfAborted();
  const task = openPdf(url);
  signal.addEventListener('abort', () => void task.destroy());
  return task.promise;
}

/** Empty while it loads: never the file that was asked for before. */
export function usePdf(file?: PdfFile): { pdf?: PDFDocumentProxy; failure?: Failure } {
  const { url, name = '' } = file ?? {};
  const [loaded, setLoaded] = useState<{ url: string; pdf?: PDFDocumentProxy; failure?: Failure }>();
  useEffect(() => {
    if (!url) return;
    const control = new AbortController();
    void load({ url, name }, control.signal)
      .then(
        (pdf) => ({ pdf }),
        (error: unknown) => ({ failure: { file: { url, name }, cause: causeOf(error) } }),
      )
      .then((result) => {
        if (!control.signal.aborted) setLoaded({ url, ...result });
      });
    return () => {
      control.abort();
      setLoaded(undefined);
    };
  }, [url, name]);
  return loaded && loaded.url === url ? loaded : {};
}
