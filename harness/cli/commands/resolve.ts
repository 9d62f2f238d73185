import type {Command} from 'commander';
import {plainLine} from '../../../reports/text.js';
import {optionsOf, withSubjectFlags} from '../flags.js';
import {print, printJson} from '../output.js';

export function addResolve(program: Command): void {
  const command = program
    .command('resolve')
    .description('install the subjects and print their exact versions, so that all shards can test the same');
  withSubjectFlags(command).action(() => run(command));
}

async function run(command: Command): Promise<void> {
  const {resolveSubjects} = await import('../../subjects/resolve.js');
  const {compiler, react} = await resolveSubjects(await optionsOf(command));
  const subjects = {compiler: compiler.spec, react: react.spec};
  if (command.opts().json) printJson({format: 1, subjects});
  else for (const [flag, spec] of Object.entries(subjects)) print(plainLine(`${flag}=${spec}`));
}
