import { type NamedFile, onlyFiles } from '@hullmark/formats';
import { calculateFile, inspectFile } from './calculate-file';
import { readForForm } from './input-file';
import { replyWith, type CalculationJob } from './job';
import { storedSheets } from './linked-sheets';

export const inspect = ({ file, attachments }: CalculationJob) =>
  replyWith(inspectFile(file, onlyFiles(attachments)));

export const run = ({ file, attachments, sheets = [], tableFolder }: CalculationJob) =>
  replyWith(calculateFile(file, onlyFiles(attachments), { readSheet: storedSheets(sheets), tableFolder }));

export const read = (file: NamedFile) => replyWith(readForForm(file));
