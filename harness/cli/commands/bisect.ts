import type {Command} from 'commander';
import {bisectionText, triedLine} from '../../../reports/bisect.js';
import {InputError} from '../../case/errors.js';
import {optionsOf, withCheckFlags} from '../flags.js';
import {log, print, printJson, styleOf} from '../output.js';

export function addBisect(program: Command): void {
  const command = program
    .command('bisect')
    .description('find the first published version on which a case fails, or is fixed')
    .argument('<file>', 'a case, or the token of a finding')
    .requiredOption('--good <spec>', 'a version or tag where it passes, as in 19.0.0, babel@1.0.0 or react@canary')
    .requiredOption('--bad <spec>', 'one where it fails, older or newer');
  withCheckFlags(command).action((argument: string) => run(command, argument));
}

async function run(command: Command, argument: string): Promise<void> {
  const options = await optionsOf(command);
  const {good, bad, json} = command.opts<{good: string; bad: string; json?: boolean}>();
  const [{bisect}, {readFileOrToken}] = await Promise.all([
    import('../../commands/bisect/index.js'),
    import('../case-argument.js'),
  ]);
  const outcome = await readFileOrToken(argument, options);
  if ('problem' in outcome) throw new InputError(outcome.problem);
  const bisection = await bisect(outcome.testCase, {...options, good, bad, onTry: tried => log(triedLine(tried))});
  if (json) printJson(bisection);
  else print(bisectionText(bisection, styleOf()));
}
