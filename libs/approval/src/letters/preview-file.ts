import type { StreamableFile } from '@nestjs/common';
import { downloadBytes } from '../files/download-bytes';

export const previewFile = (pdf: Uint8Array): StreamableFile =>
  downloadBytes(pdf, 'preview.pdf', 'application/pdf');
