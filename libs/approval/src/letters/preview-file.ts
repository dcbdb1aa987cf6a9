import { Readable } from 'node:stream';
import { download } from '@hullmark/http';
import type { StreamableFile } from '@nestjs/common';

export const previewFile = (pdf: Uint8Array): StreamableFile =>
  download(Readable.from([pdf], { objectMode: false }), {
    name: 'preview.pdf',
    mediaType: 'application/pdf',
    size: pdf.length,
  });
