import type {Command} from 'commander';
import {Child} from '../../execution/processes/child.js';
import {optionsOf, repeated, withCheckFlags} from '../flags.js';
import {printCases} from '../output.js';

export function addReplay(program: Command): void {
  const command = program
    .command('replay')
    .description('run a saved failure again, on the subjects that it records, and show the difference')
    .argument('<file-or-token>', 'a case file, or a token such as compiler:7:412:9be1c0')
    .option('--out <dir>', "the run folder in which to look for a token's finding")
    .option('--focus', 'the token comes from a run with this flag; give its older compiler as --baseline')
    .option('--seeds <path>', 'the token comes from a run with these seeds', repeated)
    .option('--vary-options', 'the token comes from a run with this flag');
  withCheckFlags(command).action(async (argument: string) => {
    // It loads jsdom while this process reads the options and the case.
    const child = new Child({preloads: true});
    await replay(command, argument, child).finally(() => child.kill());
  });
}

async function replay(command: Command, argument: string, child: Child): Promise<void> {
  const options = await optionsOf(command);
  const {json} = command.opts();
  const [{checkCases}, {readFileOrToken}, {knownEntries}] = await Promise.all([
    import('../../commands/check/index.js'),
    import('../case-argument.js'),
    import('../known-entries.js'),
  ]);
  const outcome = await readFileOrToken(argument, options);
  const entries = await knownEntries(options);
  printCases(await checkCases([outcome], {...options, entries, recordedSubjects: true}, child), json);
}
