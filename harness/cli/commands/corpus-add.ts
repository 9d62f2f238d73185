import path from 'node:path';
import type {Command} from 'commander';
import {plainLine} from '../../../reports/text.js';
import {addToCorpus} from '../../commands/corpus/add.js';
import {InputError} from '../../case/errors.js';
import {readFileOrToken} from '../case-argument.js';
import {optionsOf} from '../flags.js';
import {print, printJson} from '../output.js';

export async function corpusAdd(command: Command, argument: string): Promise<void> {
  const options = await optionsOf(command);
  const {name, json} = command.opts<{name?: string; json?: boolean}>();
  const outcome = await readFileOrToken(argument, options);
  if ('problem' in outcome) throw new InputError(outcome.problem);
  const {file, created, checks, release, subjects} = await addToCorpus(outcome, {...options, name});
  if (json) return printJson({format: 1, subjects, file, name: path.parse(file).name, created, checks});

  const subject = `${release.subject} ${release.version}`;
  const expectation =
    checks.length > 0
      ? `It is expected to fail ${checks.join(' and ')} on ${subject} and later, and its cause now counts as known.`
      : `It passes on ${subject}, and is expected to.`;
  print(plainLine(`${created ? 'Added' : 'The corpus already holds this case:'} ${file}. ${expectation}`));
}
