import { onlyFiles } from '@hullmark/formats';
import { calculateFile, inspectFile } from './calculate-file';
import { replyWith, type CalculationJob } from './job';

export const inspect = ({ file, attachments }: CalculationJob) =>
  replyWith(inspectFile(file, onlyFiles(attachments)));

export const run = ({ file, attachments }: CalculationJob) =>
  replyWith(calculateFile(file, onlyFiles(attachments)));
