import { productVersion } from '@hullmark/installation';
import { Command } from 'commander';
import { addCheckCommands } from './commands/check';
import { addServerCommands } from './commands/server';

// Each command loads what it needs when it runs, so that a small check does not wait for the server's code.
const program = new Command('hullmark')
  .description('Plan approval for gas carriers')
  .version(productVersion())
  // Commander would exit with 1 on a usage error, which here means a failed check or a record that is not whole.
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));

addCheckCommands(program);
addServerCommands(program);

await program.parseAsync();
