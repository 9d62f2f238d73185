import {existsSync} from 'node:fs';
import type {Command} from 'commander';
import {print, printJson} from '../output.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('write a nightly workflow, a config file and a corpus folder; it overwrites nothing')
    .option('--json', 'print one JSON document on standard output')
    .action(run);
}

async function run({json}: {json?: boolean}): Promise<void> {
  const files = (await import('../../commands/init/index.js')).init(process.cwd());
  if (json) return printJson({format: 1, files});
  for (const {file, created} of files) print(created ? `Wrote ${file}` : `Kept ${file}, which was there already`);
  print(
    '\nAdd .lockstep/ to .gitignore, and commit these for a fuzz job every night. To try it now: npx lockstep fuzz',
  );
  if (!existsSync('.git')) print('GitHub reads workflows only at the root of a repository, and this folder is none.');
}
