import path from 'node:path';
import type {Command} from 'commander';
import {plural} from '../../../reports/words.js';
import {TARGET_CHOICES} from '../../targets/index.js';
import {numeric, optionsOf, repeated, withSubjectFlags} from '../flags.js';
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
    .option('--focus', 'as for fuzz; needs --baseline')
    .option('--baseline <spec>', 'the compiler that --focus compares with')
    .option('--seeds <path>', 'also mutate and splice these cases; may be repeated', repeated)
    .option('--vary-options', "draw the compiler's own flags for each case");
  withSubjectFlags(command).action((target: string | undefined) => sample(command, target));
}

async function sample(command: Command, target: string | undefined): Promise<void> {
  const options = await optionsOf(command, {target});
  const [{planOf}, {drawCases}, {versionsOf}, {resolveSubjects}, {writeText}] = await Promise.all([
    import('../../campaign/plan.js'),
    import('../../campaign/search/draw.js'),
    import('../../options/settings.js'),
    import('../../subjects/resolve.js'),
    import('../../case/write.js'),
  ]);
  const baseline = options.focus ? options.baseline : undefined;
  const plan = await planOf({runs: DEFAULT_RUNS, ...options, baseline, since: undefined});
  const {targets, seed, runs} = plan;
  const subjects = await resolveSubjects(options);
  const out = options.out ?? path.join('.lockstep', `sample-${seed}`);
  const files = [];
  for (const name of targets) {
    for await (const {testCase, token, index} of drawCases(name, plan, options, Array(runs).keys())) {
      const file = path.join(out, `${name}-${seed}-${String(index).padStart(5, '0')}${path.extname(testCase.path)}`);
      writeText(file, testCase.source);
      files.push({file, token});
    }
  }
  for (const warning of plan.warnings) log(`warning: ${warning}`);
  const summary = `Wrote ${plural(files.length, 'case')} of seed ${seed} to ${out}`;
  if (!command.opts().json) return print(summary);
  log(summary);
  printJson({format: 1, seed, subjects: versionsOf(subjects), files});
}
