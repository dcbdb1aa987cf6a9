import { Readable } from 'node:stream';
import { download } from '@hullmark/http';
import type { StreamableFile } from '@nestjs/common';

/** For a file that is made for the answer, and not stored. */
export const downloadBytes = (content: Uint8Array, name: string, mediaType: string): StreamableFile =>
  download(Readable.from([content], { objectMode: false }), { name, mediaType, size: content.length });
