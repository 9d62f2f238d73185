import {appendFileSync, existsSync, watch} from 'node:fs';
import {setTimeout as sleep} from 'node:timers/promises';
import type {Command} from 'commander';
import {markdownCorpusRun} from '../../../reports/markdown.js';
import {runCorpus, type CorpusRunOptions} from '../../commands/corpus/run.js';
import {fileError, InputError} from '../../case/errors.js';
import {userCorpus} from '../../corpus/load.js';
import {resolveSubjects} from '../../subjects/resolve.js';
import {optionsOf} from '../flags.js';
import {log, printCases} from '../output.js';

/** A build or an editor writes several times in a row. */
const QUIET_MILLISECONDS = 200;

export async function corpusRun(command: Command, pattern: string | undefined): Promise<void> {
  // The `since` of a config file is for campaigns.
  const {update, since, json, summary} = command.opts();
  const options = {...(await optionsOf(command)), pattern, update, since};
  const runOnce = async (): Promise<void> => {
    const {report, updated} = await runCorpus(options);
    for (const file of updated) log(`Updated ${file}`);
    if (report.cases.length === 0) log('The corpus has no entries.');
    printCases(report, json);
    if (summary !== undefined) appendTo(summary, markdownCorpusRun(report));
  };
  return command.opts().watch ? keepRunning(runOnce, options) : runOnce();
}

function appendTo(file: string, text: string): void {
  try {
    appendFileSync(file, text);
  } catch (error) {
    throw fileError(file, 'write', error);
  }
}

async function keepRunning(runOnce: () => Promise<void>, options: CorpusRunOptions): Promise<never> {
  const {compiler, react} = await resolveSubjects(options);
  const folders = [userCorpus(options), compiler.directory, react.reactDirectory, react.reactDomDirectory];
  let changed = Promise.resolve();
  let onChange = (): void => {};
  for (const folder of folders) if (folder && existsSync(folder)) watch(folder, {recursive: true}, () => onChange());
  for (;;) {
    await changed;
    await sleep(QUIET_MILLISECONDS);
    changed = new Promise(resolve => (onChange = resolve));
    await runOnce().catch(error => {
      // A subject may be half built just now.
      if (error instanceof InputError) log(`lockstep: ${error.message}`);
      else throw error;
    });
    log('Watching for changes. Press Ctrl-C to end.');
  }
}
