import { stat } from 'node:fs/promises';
import { CalculationFailed, Calculator } from '@hullmark/calculator';
import type { TableOptions } from '@hullmark/checks';
import { FileStore } from '@hullmark/file-store';
import type { NamedFile, TableLines, XlsxLimits, XlsxSheet } from '@hullmark/formats';
import { Allowance } from '@hullmark/http';
import { invalid, messageOf, Refusal } from '@hullmark/refusal';
import { Injectable, Logger, ServiceUnavailableException } from '@nestjs/common';
import type { StoredFile } from './stored-file';

const MOST_AT_ONCE = 4;

/** Reads an uploaded table on a thread, so that one which is too much for it costs the server nothing else. */
@Injectable()
export class ImportReader {
  private readonly allowance = new Allowance(MOST_AT_ONCE, 'imports');

  constructor(
    private readonly files: FileStore,
    private readonly calculator: Calculator,
  ) {}

  table(personId: string, stored: StoredFile, stated: TableOptions, usualSheet: string): Promise<TableLines> {
    return this.read(personId, stored, (file) => this.calculator.readTable({ file, stated, usualSheet }));
  }

  workbook(personId: string, stored: StoredFile, limits: XlsxLimits): Promise<XlsxSheet[]> {
    return this.read(personId, stored, (file) => this.calculator.readWorkbook({ file, limits }));
  }

  private read<Content>(
    personId: string,
    { name, sha256, size }: StoredFile,
    parse: (file: NamedFile) => Promise<Content>,
  ): Promise<Content> {
    return this.allowance.spend(personId, async () => {
      try {
        return await this.files.locally(async (local) => {
          const path = await local.localPath(sha256);
          // Part of a table reads as a faulty table, or as a sound one with fewer rows.
          if ((await stat(path)).size !== size) throw new Error(`The stored file ${sha256} is not whole.`);
          return parse({ name, path });
        });
      } catch (error) {
        if (error instanceof Refusal) throw error;
        if (error instanceof CalculationFailed)
          throw invalid('import-unreadable', `${name} could not be read. ${error.message}`);
        Logger.error(`An import could not be read from the file store: ${messageOf(error)}`);
        throw new ServiceUnavailableException(
          `The server could not read ${name} from its file store. Nothing was imported. Try again.`,
        );
      }
    });
  }
}
