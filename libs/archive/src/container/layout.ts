// The entries of format version 1. Every later release must read these names.

export const MANIFEST = 'manifest.json';
export const README = 'README.txt';
export const SUMS = 'SHA256SUMS';
export const INDEX = 'index.html';
export const SIGNING_KEY = 'signing/self-signed.pem';
export const MISSING_FILES = 'missing-files.txt';
export const EXPORTED_EVENTS = 'events';

export const tableFolder = (table: string): string => `tables/${encodeURIComponent(table)}`;

export const partPath = (folder: string, part: number): string =>
  `${folder}/${String(part).padStart(6, '0')}.jsonl`;

export const folderOfPart = (path: string): string | undefined => /^(.+)\/\d{6,}\.jsonl$/.exec(path)?.[1];

/** An export gives a file a name that a person can open. A backup does not. */
export const filePath = (sha256: string, name?: string): string =>
  name ? `files/${sha256}/${name}` : `files/${sha256}`;

export const hashOfFilePath = (path: string): string | undefined =>
  /^files\/([0-9a-f]{64})(?:\/[^/\\]*[^/\\.])?$/.exec(path)?.[1];

export const sumLine = (sha256: string, path: string): string => `${sha256}  ${path}\n`;
