import path from 'node:path';
import type {Command} from 'commander';
import {plural} from '../../../reports/words.js';
import {TARGET_CHOICES} from '../../targets/index.js';
import {numeric, optionsOf, withSubjectFlags} from '../flags.js';
import {log, print, printJson} from '../output.js';

const DEFAULT_RUNS = 10;

export function addSample(program: Command): void {
  const command = program
    .command('sample')
    .description('write the cases that `fuzz` would generate, unchecked')
    .argument('[target]', `${TARGET_CHOICES} (default: all of them)`)
    .option('--seed <n>', 'default: random, and printed', numeric)
    .option('--runs <n>', `cases per target (default: ${DEFAULT_RUNS})`, numeric)
    .option('--out <dir>', 'where the files go (default: a new folder under .lockstep/)')
    .option('--vary-options', "draw the compiler's own flags for each case");
  withSubjectFlags(command).action((target: string | undefined) => sample(command, target));
}

async function sample(command: Command, target: string | undefined): Promise<void> {
  const options = await optionsOf(command, {target});
  const [{planOf}, {caseSeries}, {versionsOf}, {resolveSubjects}, {writeText}] = await Promise.all([
    import('../../campaign/plan.js'),
    import('../../campaign/cases.js'),
    import('../../options/settings.js'),
    import('../../subjects/resolve.js'),
    import('../../case/write.js'),
  ]);
  const {targets, seed, entries, runs} = await planOf({runs: DEFAULT_RUNS, ...options, baseline: undefined});
  const subjects = await resolveSubjects(options);
  const out = options.out ?? path.join('.lockstep', `sample-${seed}`);
  const files = [];
  for (const name of targets) {
    const series = await caseSeries(name, {seed, subjects, entries, varyOptions: options.varyOptions});
    for (let index = 0; index < runs; index++) {
      const {testCase, token} = series.at(index);
      const file = path.join(out, `${name}-${seed}-${String(index).padStart(5, '0')}${path.extname(testCase.path)}`);
      writeText(file, testCase.source);
      files.push({file, token});
    }
  }
  const summary = `Wrote ${plural(files.length, 'case')} of seed ${seed} to ${out}`;
  if (!command.opts().json) return print(summary);
  log(summary);
  printJson({format: 1, seed, subjects: versionsOf(subjects), files});
}
