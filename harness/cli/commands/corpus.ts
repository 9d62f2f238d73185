import type {Command} from 'commander';
import {withCheckFlags, withSubjectFlags} from '../flags.js';

export function addCorpus(program: Command): void {
  const corpus = program.command('corpus').description('keep regression cases, and hold each to what it says');

  const add = corpus
    .command('add')
    .description('save a case as an entry; if it fails, its cause is known from then on')
    .argument('<file-or-token>', "a case file, or a finding's token")
    .option('--name <name>', "the entry's name (default: from the file)")
    .option('--out <dir>', "the run folder in which to look for a token's finding")
    .option('--vary-options', 'the token comes from a run with this flag');
  withCheckFlags(add).action(async (argument: string) => (await import('./corpus-add.js')).corpusAdd(add, argument));

  const run = corpus
    .command('run')
    .description('check that each entry fails where it says so, and nowhere else')
    .argument('[pattern]', 'only entries whose name holds this; * stands for anything')
    .option('--update', 'rewrite the expectations of your entries to what happens now')
    .option('--since <dir>', "last night's run folder: a fix does not exit 1, nor a shipped entry that failed then too")
    .option('--summary <file>', 'append the result to this Markdown file, such as a job summary')
    .option('--watch', 'run again when an entry or a subject in a folder changes');
  withCheckFlags(run).action(async (pattern?: string) => (await import('./corpus-run.js')).corpusRun(run, pattern));

  const list = corpus
    .command('list')
    .description('list the entries: the catalogue of known bugs')
    .argument('[pattern]', 'only entries whose name holds this; * stands for anything');
  withSubjectFlags(list).action(async (pattern?: string) =>
    (await import('./corpus-list.js')).corpusList(list, pattern),
  );
}
