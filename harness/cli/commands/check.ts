import type {Command} from 'commander';
import {optionsOf, withCheckFlags} from '../flags.js';
import {printCases} from '../output.js';

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('check case files as they stand')
    .argument('<paths...>', 'files, folders or globs');
  withCheckFlags(command).action((paths: string[]) => check(command, paths));
}

async function check(command: Command, paths: string[]): Promise<void> {
  const options = await optionsOf(command);
  const [{checkPaths}, {knownEntries}] = await Promise.all([
    import('../../commands/check/index.js'),
    import('../known-entries.js'),
  ]);
  printCases(await checkPaths(paths, {...options, entries: await knownEntries(options)}), command.opts().json);
}
