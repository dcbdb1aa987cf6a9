import type { MessagePort } from 'node:worker_threads';
import type { Progress } from '@hullmark/checks';
import { type NamedFile, onlyFiles } from '@hullmark/formats';
import { calculateFile, inspectFile } from './calculate-file';
import { readForForm } from './input-file';
import { replyWith, type CalculationJob, type Reporting } from './job';
import { calculateOnDisk, storedSheets } from './linked-sheets';

export const inspect = ({ file, attachments }: CalculationJob) =>
  replyWith(inspectFile(file, onlyFiles(attachments)));

const reportingTo = (port?: MessagePort) => (progress: Progress) => port?.postMessage(progress);

export const run = ({
  file,
  attachments,
  sheets = [],
  tableFolder,
  progressPort,
}: Reporting<CalculationJob>) =>
  replyWith(
    calculateFile(file, onlyFiles(attachments), {
      readSheet: storedSheets(sheets),
      tableFolder,
      onProgress: reportingTo(progressPort),
    }),
  );

export const runOnDisk = ({
  file,
  tableFolder,
  progressPort,
}: Reporting<Pick<CalculationJob, 'file' | 'tableFolder'>>) =>
  replyWith(calculateOnDisk(file, { tableFolder, onProgress: reportingTo(progressPort) }));

export const read = (file: NamedFile) => replyWith(readForForm(file));
