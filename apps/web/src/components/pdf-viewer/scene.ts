import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { useEffect, useMemo, useState } from 'react';
import { causeOf } from './use-pdf';
import type { Size } from './view';

export interface Layer {
  page: PDFPageProxy;
  /** Before scaling, in points. */
  size: Size;
  scale: number;
}

/** One page, alone or with another file's laid over it from the top left. A file may lack its page. */
export interface Scene {
  own?: Layer;
  other?: Layer;
  otherIs?: 'earlier' | 'later';
  page: Size;
  paper: Size;
  sizesDiffer: boolean;
  scaled: boolean;
}

interface Order {
  pdf?: PDFDocumentProxy;
  number: number;
  otherPdf?: PDFDocumentProxy;
  otherNumber: number;
  otherIs?: Scene['otherIs'];
  /** Whether the other page is scaled to this one. By default, it is where their shapes agree, as A1 and A3 do. */
  scaled?: boolean;
}

async function layerOf(pdf: PDFDocumentProxy | undefined, number: number): Promise<Layer | undefined> {
  if (!pdf || number > pdf.numPages) return undefined;
  const page = await pdf.getPage(number);
  const { width, height } = page.getViewport({ scale: 1 });
  return { page, size: { width, height }, scale: 1 };
}

async function compose(order: Order): Promise<Scene> {
  const own = await layerOf(order.pdf, order.number);
  const other = await layerOf(order.otherPdf, order.otherNumber);
  const page = (own ?? other)?.size;
  if (!page) throw new Error(`It has no page ${order.number}.`);
  const { width, height } = other?.size ?? page;
  const [across, down] = [page.width / width, page.height / height];
  const sizesDiffer = Math.abs(page.width - width) > 1 || Math.abs(page.height - height) > 1;
  const scaled = sizesDiffer && (order.scaled ?? Math.abs(across / down - 1) < 0.01);
  const scale = scaled ? Math.min(across, down) : 1;
  const paper = { width: Math.max(page.width, width * scale), height: Math.max(page.height, height * scale) };
  return {
    own,
    other: other && { ...other, scale },
    otherIs: order.otherIs,
    page,
    paper,
    sizesDiffer,
    scaled,
  };
}

/** Empty until the scene is the one asked for. */
export function useScene({ pdf, number, otherPdf, otherNumber, otherIs, scaled }: Order) {
  const order = useMemo(
    () => ({ pdf, number, otherPdf, otherNumber, otherIs, scaled }),
    [pdf, number, otherPdf, otherNumber, otherIs, scaled],
  );
  const [composed, setComposed] = useState<{ order: Order; scene?: Scene; cause?: string }>();
  useEffect(() => {
    if (!order.pdf || (order.otherIs && !order.otherPdf)) return;
    let wanted = true;
    const composing = compose(order).then(
      (scene) => ({ order, scene }),
      (error: unknown) => ({ order, scene: undefined, cause: causeOf(error) }),
    );
    void composing.then((result) => {
      if (wanted) setComposed(result);
    });
    return () => {
      wanted = false;
      // A scanned page holds tens of megabytes until it is told to let go.
      void composing.then(({ scene }) => [scene?.own, scene?.other].map((layer) => layer?.page.cleanup()));
    };
  }, [order]);
  return composed?.order === order ? composed : undefined;
}
