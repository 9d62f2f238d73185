import type {Command} from 'commander';
import {lockstepCommand, plainLine} from '../../../reports/text.js';
import {InputError} from '../../case/errors.js';
import {loadConfig} from '../../commands/config/index.js';
import type {InitOptions} from '../../commands/init/project.js';
import {print, printJson} from '../output.js';

export function addInit(program: Command): void {
  program
    .command('init')
    .description(
      'write workflows for nights and pull requests, a config file and a corpus folder; it overwrites nothing',
    )
    .option(
      '--compiler <spec>',
      'the compiler to test; a folder or an adapter module means that this project builds it',
    )
    .option('--react <spec>', 'the React to test; a folder means that this project builds it')
    .option('--build <command>', "the command that builds it (default: the package's build script)")
    .option('--json', 'print one JSON document on standard output')
    .action(run);
}

async function run({json, ...flags}: InitOptions & {json?: boolean}): Promise<void> {
  const {init} = await import('../../commands/init/index.js');
  const {files, build, isInRepository} = init(process.cwd(), {...(await configuredSubjects()), ...flags});
  if (json) return printJson({format: 1, files});
  for (const {file, created} of files) print(created ? `Wrote ${file}` : `Kept ${file}, which was there already`);
  print(
    build
      ? plainLine(
          `Each pull request is fuzzed against its base. The workflows' BUILD is ${JSON.stringify(build.command)}.`,
        )
      : 'Each pull request is audited as an app. If this project builds a compiler or React, see `init --help`.',
  );
  print(`\nAdd .lockstep/ to .gitignore, and commit these. To try it now: ${lockstepCommand(['fuzz'])}`);
  if (!isInRepository) print('GitHub reads workflows only at the root of a repository, and this project is in none.');
}

/** A config file that does not load is reported by the commands that need it. */
async function configuredSubjects(): Promise<InitOptions> {
  try {
    const {compiler, react} = await loadConfig();
    return {compiler, react};
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}
