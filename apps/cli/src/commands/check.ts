import { InvalidArgumentError, type Command } from 'commander';
import type { CheckOptions } from './check-actions';

/** Whatever goes wrong inside, even in loading the code, must not look like a verdict. */
async function guarded(action: (actions: typeof import('./check-actions')) => Promise<number> | number) {
  const fault = (error: unknown) => {
    console.error('Hullmark has met a fault of its own, and gives no verdict.', error);
    process.exit(70);
  };
  process.on('uncaughtException', fault);
  // A reader such as `head` may stop early, and the exit code still has to be the verdict's.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fault(error));
  process.exitCode = await import('./check-actions').then(action).catch(fault);
}

function threadCount(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Expected a whole number from 1 to 999.');
  return Number(text);
}

export function addCheckCommands(program: Command): void {
  program
    .command('check')
    .description('Work out the sheet of a check file, with no server')
    .argument('<file>', 'JSON or YAML, { "check": ID, "input": { … } }, or a filled-in xlsx template')
    .option('--json', 'print the sheet as JSON')
    .option('--brief', 'leave out the inputs and the working')
    .option('--pdf <out>', 'also write the sheet as a PDF')
    .option('--table <out>', 'also write every row of the tables that are too long for the sheet, as CSV')
    .option('--cache <dir>', "keep a sweep's finished cases here, and go on from those that are there")
    .option(
      '--threads <count>',
      'how many cases of a sweep run at once (default: one for each core)',
      threadCount,
    )
    .option('--progress', 'report progress on standard error, even where that is not a terminal')
    .option('--no-progress', 'report none')
    .addHelpText(
      'after',
      '\nExit code: 0 pass, calculated or not applicable; 1 fail; 2 input refused; 3 incomplete; 70 internal fault.',
    )
    .action((file: string, options: CheckOptions) => guarded(({ check }) => check(file, options)));

  program
    .command('template')
    .description("Write a check's input, filled in with an example, with units and descriptions")
    .argument('<check>', 'a check, such as ccs-sloshing/loads')
    .option('--out <file>', 'a new .xlsx or .yaml file; without it, YAML is printed')
    .action((id: string, options: { out?: string }) => guarded(({ template }) => template(id, options)));

  program
    .command('examples')
    .description("Copy every check's example, with the files that it reads")
    .argument('[folder]', 'a new folder', 'examples')
    .action((folder: string) => guarded(({ examples }) => examples(folder)));

  program
    .command('checks')
    .description('List the checks, or the inputs of one')
    .argument('[id]', 'a check, such as ccs-sloshing/loads')
    .option('--json', 'print as JSON')
    .action((id: string | undefined, options: { json?: boolean }) =>
      guarded(({ checks }) => checks(id, options)),
    );
}
