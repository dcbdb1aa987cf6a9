import { overlay } from './overlay';
import type { Layer, Scene } from './scene';
import type { Size } from './view';

export interface Picture {
  canvas: HTMLCanvasElement;
  /** From points on the paper to the canvas's pixels. */
  matrix: DOMMatrix;
}

async function paintLayer(layer: Layer | undefined, matrix: DOMMatrix, size: Size, signal: AbortSignal) {
  signal.throwIfAborted();
  const canvas = document.createElement('canvas');
  canvas.width = Math.max(1, Math.ceil(size.width));
  canvas.height = Math.max(1, Math.ceil(size.height));
  // With an alpha channel, text is smoothed in grey. Coloured fringes would read as changes.
  const context = canvas.getContext('2d', { alpha: true, willReadFrequently: true });
  if (!context) throw new Error('The browser has no memory left for drawing.');
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  if (!layer) return context;

  const viewport = layer.page.getViewport({ scale: layer.scale });
  // What lies outside the crop box is no part of the page.
  context.setTransform(matrix);
  context.rect(0, 0, viewport.width, viewport.height);
  context.clip();
  context.beginPath();
  context.resetTransform();
  const { a, b, c, d, e, f } = matrix;
  const transform = [a, b, c, d, e, f];
  const task = layer.page.render({ canvas: null, canvasContext: context, viewport, transform });
  const cancel = () => task.cancel();
  signal.addEventListener('abort', cancel);
  await task.promise.finally(() => signal.removeEventListener('abort', cancel));
  return context;
}

/** Paints only what `matrix` brings inside `size`, so the canvas does not grow with the zoom. */
export async function paint(
  scene: Scene,
  matrix: DOMMatrix,
  size: Size,
  signal: AbortSignal,
): Promise<Picture> {
  const own = await paintLayer(scene.own, matrix, size, signal);
  const { canvas } = own;
  if (scene.otherIs) {
    const other = await paintLayer(scene.other, matrix, size, signal);
    const pixelsOf = (context: CanvasRenderingContext2D) =>
      context.getImageData(0, 0, canvas.width, canvas.height);
    const [earlier, later] = scene.otherIs === 'earlier' ? [other, own] : [own, other];
    const pixels = pixelsOf(later);
    overlay(pixelsOf(earlier).data, pixels.data);
    own.putImageData(pixels, 0, 0);
  }
  signal.throwIfAborted();
  return { canvas, matrix };
}
