import { cp, mkdir, writeFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { calculateOnDisk, checkNamed, templateOf, withLocalParts } from '@hullmark/calculator';
import { describeInput, type PackedCheck, type Sheet, type Verdict } from '@hullmark/checks';
import { builtFile } from '@hullmark/installation';
import { invalid, messageOf, Refusal } from '@hullmark/refusal';
import { packs } from '@hullmark/rules';
import { catalogueText, inputText } from './check-catalogue-text';
import { interruptibly, writeWhole } from './check-output';
import { ProgressLine } from './check-progress';
import { sheetText } from './check-sheet-text';
import { calculateWithTable } from './check-table';
import { print } from './terminal-text';

const REFUSED = 2;

const exitCodes: Record<Verdict, number> = {
  pass: 0,
  calculated: 0,
  'not-applicable': 0,
  fail: 1,
  incomplete: 3,
};

const printJson = (value: unknown) => process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);

function refused(error: unknown): number {
  if (!(error instanceof Refusal)) throw error;
  print([error.message, ...error.faults.map(({ message }) => `  ${message}`)], process.stderr);
  return REFUSED;
}

async function writePdf(sheet: Sheet, path: string): Promise<void> {
  const { Printer, renderSheetPdf } = await import('@hullmark/letters');
  const printer = new Printer();
  const pdf = await renderSheetPdf(printer, sheet).finally(() => printer.close());
  await interruptibly((signal) => writeWhole(path, Readable.from([pdf]), signal)).catch((error: unknown) => {
    throw invalid('not-writable', `The PDF cannot be written to ${path}: ${messageOf(error)}`);
  });
}

export interface CheckOptions {
  json?: boolean;
  brief?: boolean;
  pdf?: string;
  table?: string;
  progress?: boolean;
  cache?: string;
  threads?: number;
}

async function calculate(
  file: string,
  { table, cache, threads, progress = process.stderr.isTTY }: CheckOptions,
): Promise<Sheet> {
  const line = progress ? new ProgressLine(process.stderr) : undefined;
  try {
    return await withLocalParts({ cache, threads }, (spread) =>
      table === undefined
        ? calculateOnDisk(
            { name: file, path: file },
            { onProgress: line?.show, runParts: spread(new AbortController().signal) },
          )
        : interruptibly((signal) => calculateWithTable(file, table, signal, spread, line?.show)),
    );
  } finally {
    line?.clear();
  }
}

export async function check(file: string, options: CheckOptions): Promise<number> {
  let sheet: Sheet;
  try {
    sheet = await calculate(file, options);
    if (options.pdf !== undefined) await writePdf(sheet, options.pdf);
  } catch (error) {
    return refused(error);
  }
  if (options.json) printJson(sheet);
  else print(sheetText(sheet, options));
  return exitCodes[sheet.verdict];
}

export async function template(id: string, { out }: { out?: string }): Promise<number> {
  try {
    if (out !== undefined && !/\.(xlsx|ya?ml)$/i.test(out))
      throw invalid('unknown-format', `--out is ${out}; expected a name that ends in .xlsx or .yaml.`);
    const { content } = await templateOf(checkNamed(id), /\.xlsx$/i.test(out ?? '') ? 'xlsx' : 'yaml');
    if (out === undefined) process.stdout.write(content);
    else {
      // Never over a template that has been filled in.
      await writeFile(out, content, { flag: 'wx' }).catch((error: unknown) => {
        const isThere = (error as NodeJS.ErrnoException).code === 'EEXIST';
        throw invalid(
          'not-writable',
          `The template cannot be written to ${out}: ${isThere ? 'that file exists.' : messageOf(error)}`,
        );
      });
    }
    return 0;
  } catch (error) {
    return refused(error);
  }
}

export async function examples(folder: string): Promise<number> {
  try {
    // Never over examples that have been edited.
    await mkdir(folder);
    await cp(builtFile('examples'), folder, { recursive: true });
  } catch (error) {
    const isThere = (error as NodeJS.ErrnoException).code === 'EEXIST';
    const reason = isThere ? 'that exists. Name a new folder.' : messageOf(error);
    return refused(invalid('not-writable', `The examples cannot be written to ${folder}: ${reason}`));
  }
  print([`The examples are in ${folder}, a folder for each rule pack.`]);
  return 0;
}

const summaryOf = ({ id, title, clause, kind, revision, pack }: PackedCheck) => ({
  id,
  title,
  clause,
  kind,
  revision,
  pack,
});

export function checks(id: string | undefined, { json }: { json?: boolean }): number {
  if (id === undefined) {
    if (json) printJson({ items: packs.flatMap((pack) => pack.checks.map(summaryOf)) });
    else print(catalogueText(packs));
    return 0;
  }
  try {
    const named = checkNamed(id);
    if (json) printJson({ ...summaryOf(named), input: describeInput(named) });
    else print(inputText(named));
    return 0;
  } catch (error) {
    return refused(error);
  }
}
