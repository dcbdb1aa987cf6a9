import { createHash } from 'node:crypto';
import { crc32, deflateSync, gzipSync, inflateRawSync } from 'node:zlib';
import { bytesOf } from './mutations';

/** A file made of parts. Packing puts its lengths and checksums right, so that a changed part gets past them. */
export interface Container {
  parts: Record<string, string>;
  pack(parts: Record<string, string>): string;
}

export function integers(bytes: number, values: number[], order: 'LE' | 'BE' = 'LE'): string {
  const fields = values.map((value) => {
    const field = Buffer.alloc(8);
    field.writeBigUInt64LE(BigInt(value));
    return order === 'BE' ? field.subarray(0, bytes).reverse() : field.subarray(0, bytes);
  });
  return Buffer.concat(fields).toString('latin1');
}

function zip(parts: Record<string, string>): string {
  let [body, directory] = ['', ''];
  for (const [path, part] of Object.entries(parts)) {
    const sizes = integers(4, [crc32(bytesOf(part)), part.length, part.length]);
    const entry = integers(2, [20, 0, 0, 0, 33]) + sizes + integers(2, [path.length, 0]);
    directory += `PK\x01\x02\x14\0${entry}${'\0'.repeat(10)}${integers(4, [body.length])}${path}`;
    body += `PK\x03\x04${entry}${path}${part}`;
  }
  const { length } = Object.keys(parts);
  const end = integers(2, [0, 0, length, length]) + integers(4, [directory.length, body.length]);
  return `${body}${directory}PK\x05\x06${end}\0\0`;
}

export const zipOf = (parts: Record<string, string>): Container => ({ parts, pack: zip });

/** A workbook without its theme, which nothing reads. */
export function unzipped(content: Uint8Array): Container {
  const bytes = Buffer.from(content);
  const parts = {};
  let at = bytes.readUInt32LE(bytes.lastIndexOf('PK\x05\x06') + 16);
  while (bytes.toString('latin1', at, at + 4) === 'PK\x01\x02') {
    const [method, name, extra, comment] = [10, 28, 30, 32].map((field) => bytes.readUInt16LE(at + field));
    const local = bytes.readUInt32LE(at + 42);
    const start = local + 30 + name + bytes.readUInt16LE(local + 28);
    const packed = bytes.subarray(start, start + bytes.readUInt32LE(at + 20));
    const path = bytes.toString('latin1', at + 46, at + 46 + name);
    if (!/theme|docProps/.test(path))
      parts[path] = (method ? inflateRawSync(packed) : packed).toString('latin1');
    at += 46 + name + extra + comment;
  }
  return zipOf(parts);
}

export const npyOf = (header: string, data: string, version = 1): Container => ({
  parts: { header, data },
  pack: (parts) =>
    `\x93NUMPY${integers(1, [version, 0])}${integers(version > 1 ? 4 : 2, [parts.header.length])}${parts.header}${parts.data}`,
});

/** Each segment is its flags, its metadata and its data. */
export const tdmsOf = (order: 'LE' | 'BE', segments: [number, string, string][]): Container => ({
  parts: Object.fromEntries(segments.map(([, metadata], at) => [at, metadata])),
  pack: (parts) =>
    segments
      .map(([flags, , data], at) => {
        const lengths = integers(8, [parts[at].length + data.length, parts[at].length], order);
        const lead = integers(4, [flags | (order === 'BE' ? 0x40 : 0)]) + integers(4, [4713], order);
        return `TDSm${lead}${lengths}${parts[at]}${data}`;
      })
      .join(''),
});

export const pngOf = (chunks: Record<string, string>): Container => ({
  parts: { ...chunks, IDAT: deflateSync(bytesOf(chunks.IDAT)).toString('latin1') },
  pack: (parts) =>
    Object.entries({ ...parts, IEND: '' }).reduce(
      (file, [type, data]) =>
        file +
        integers(4, [data.length], 'BE') +
        type +
        data +
        integers(4, [crc32(bytesOf(type + data))], 'BE'),
      '\x89PNG\r\n\x1a\n',
    ),
});

/** Its objects are numbered from 1, and the first is the catalogue. Each stream is given its true length. */
export const pdfFrom = (...objects: string[]): Container => ({
  parts: { ...objects },
  pack(parts) {
    let [body, table] = ['%PDF-1.7\n', '0000000000 65535 f \n'];
    for (const [at, object] of Object.values(parts).entries()) {
      const [dictionary, content] = object.split(/>>stream\n([^]*)/);
      const stream = content && `${dictionary}/Length ${content.length}>>\nstream\n${content}\nendstream`;
      table += `${String(body.length).padStart(10, '0')} 00000 n \n`;
      body += `${at + 1} 0 obj\n${stream || object}\nendobj\n`;
    }
    const size = objects.length + 1;
    return `${body}xref\n0 ${size}\n${table}trailer\n<</Size ${size}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`;
  },
});

export const sha256Of = (text: string): string => createHash('sha256').update(bytesOf(text)).digest('hex');

function tarEntry([path, content]: [string, string]): string {
  const octal = (value: number, width: number) => `${value.toString(8).padStart(width - 1, '0')}\0`;
  const start =
    path.padEnd(100, '\0') +
    octal(0o644, 8) +
    octal(0, 8).repeat(2) +
    octal(content.length, 12) +
    octal(0, 12);
  const end = `0${'\0'.repeat(100)}ustar\x0000`.padEnd(356, '\0');
  const sum = bytesOf(start + ' '.repeat(8) + end).reduce((total, byte) => total + byte, 0);
  return start + octal(sum, 8) + end + content.padEnd(Math.ceil(content.length / 512) * 512, '\0');
}

function tarOf(parts: Record<string, string>): string {
  const sums = Object.entries(parts).map(([path, part]) => `${sha256Of(part)}  ${path}\n`);
  return (
    Object.entries({ ...parts, SHA256SUMS: sums.join('') })
      .map(tarEntry)
      .join('') + '\0'.repeat(1024)
  );
}

const gzipped = (text: string): string => gzipSync(bytesOf(text)).toString('latin1');

/** One whose entries are changed, and one whose tar is. */
export const archivesOf = (parts: Record<string, string>): Container[] => [
  { parts, pack: (changed) => gzipped(tarOf(changed)) },
  { parts: { tar: tarOf(parts) }, pack: ({ tar }) => gzipped(tar) },
];
