import { appendFileSync, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { PDFContext, PDFDict, PDFName, type PDFObject, PDFObjectParser, PDFRef } from '@cantoo/pdf-lib';

export const key = (name: string): PDFName => PDFName.of(name);

function bytesOf(object: PDFObject): Uint8Array {
  const bytes = new Uint8Array(object.sizeInBytes());
  object.copyBytesInto(bytes, 0);
  return bytes;
}

/**
 * An incremental update (ISO 32000-1, 7.5.6) to a file that `savePlain` wrote. It reads only the objects that are asked
 * for, so what is drawn on the pages is neither parsed nor held.
 */
export class PdfUpdate {
  /** Holds the objects that are new or changed. */
  readonly context = PDFContext.create();
  readonly trailer: PDFDict;
  private readonly file: number;
  private readonly size: number;
  private readonly tableAt: number;
  private readonly extents = new Map<number, [start: number, end: number]>();
  private readonly parsed = new Map<PDFRef, PDFObject>();

  constructor(private readonly path: string) {
    this.file = openSync(path, 'r');
    this.size = fstatSync(this.file).size;
    this.tableAt = Number(/startxref\s+(\d+)/.exec(this.bytes(this.size - 40, this.size).toString())?.[1]);
    const end = this.bytes(this.tableAt, this.size);
    const trailerAt = end.indexOf('trailer');
    this.trailer = this.parse(end.subarray(trailerAt + 'trailer'.length)) as PDFDict;

    const starts: [object: number, start: number][] = [];
    let object = 0;
    for (const [, first, use] of end.toString('latin1', 0, trailerAt).matchAll(/(\d+) \d+(?: ([nf]))?/g)) {
      if (use === 'n') starts.push([object, Number(first)]);
      object = use ? object + 1 : Number(first);
    }
    starts.sort((a, b) => a[1] - b[1]);
    starts.forEach(([number, start], index) =>
      this.extents.set(number, [start, starts[index + 1]?.[1] ?? this.tableAt]),
    );
    this.context.largestObjectNumber = Math.max(object, Number(this.trailer.get(key('Size'))?.toString()));
  }

  /** Follows a reference. Of a stream, it gives the dictionary alone. */
  resolve(object: PDFObject | undefined): PDFObject | undefined {
    if (!(object instanceof PDFRef)) return object;
    const extent = this.extents.get(object.objectNumber);
    if (extent && !this.parsed.has(object)) {
      const bytes = this.bytes(...extent);
      const streamAt = bytes.indexOf('>>stream\r\n');
      this.parsed.set(
        object,
        this.parse(bytes.subarray(bytes.indexOf('obj') + 3, streamAt < 0 ? undefined : streamAt + 2)),
      );
    }
    return this.parsed.get(object);
  }

  dictionary(object: PDFObject | undefined): PDFDict | undefined {
    const found = this.resolve(object);
    return found instanceof PDFDict ? found : undefined;
  }

  /** Has an object that was changed in place written again. One that is no reference goes with its owner. */
  rewrite(object: PDFObject | undefined): void {
    const changed = this.resolve(object);
    if (object instanceof PDFRef && changed) this.context.assign(object, changed);
  }

  append(): void {
    let position = this.size;
    const write = (...parts: (string | Uint8Array)[]) => {
      const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
      appendFileSync(this.path, bytes);
      position += bytes.length;
    };
    let table = 'xref\n0 1\n0000000000 65535 f \n';
    for (const [{ objectNumber }, object] of this.context.enumerateIndirectObjects()) {
      table += `${objectNumber} 1\n${String(position).padStart(10, '0')} 00000 n \n`;
      write(`${objectNumber} 0 obj\n`, bytesOf(object), '\nendobj\n');
    }
    this.trailer.set(key('Size'), this.context.obj(this.context.largestObjectNumber + 1));
    this.trailer.set(key('Prev'), this.context.obj(this.tableAt));
    write(table, 'trailer\n', bytesOf(this.trailer), `\nstartxref\n${position}\n%%EOF\n`);
  }

  close(): void {
    closeSync(this.file);
  }

  private bytes(start: number, end: number): Buffer {
    const bytes = Buffer.alloc(end - start);
    readSync(this.file, bytes, 0, bytes.length, start);
    return bytes;
  }

  private parse(bytes: Uint8Array): PDFObject {
    return PDFObjectParser.forBytes(bytes, this.context).parseObject();
  }
}
