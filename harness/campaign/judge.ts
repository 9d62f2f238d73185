import type {TargetName} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {CheckSettings} from '../target.js';
import type {Judge} from '../triage/types.js';
import {controlFor} from './controls.js';
import type {CheckOptions} from './options.js';
import type {Pool} from './pool.js';
import {settingsFrom} from './settings.js';

/** Checks cases in a pool, with one set of options. */
export interface PoolJudge extends Judge {
  settings: CheckSettings;
  /** The same judge, which also tells how long each check held a child process. */
  timed(onTime: (seconds: number) => void): PoolJudge;
}

export async function openJudge(
  pool: Pool,
  options: CheckOptions,
  targets: readonly TargetName[],
  entries: readonly CorpusEntry[] = [],
): Promise<PoolJudge> {
  const settings = await settingsFrom(options);
  const controls = await Promise.all(targets.map(target => controlFor(target, settings.subjects, options.baseline)));
  const judgeWith = (onTime?: (seconds: number) => void): PoolJudge => ({
    settings,
    subjects: settings.subjects,
    entries,
    controlFor: target => controls[targets.indexOf(target)],
    check: (testCase, {only, artifacts, fresh, settings: replaced} = {}) =>
      pool.check({testCase, only, artifacts, settings: {...settings, ...replaced}}, {fresh, onTime}),
    timed: next =>
      judgeWith(seconds => {
        onTime?.(seconds);
        next(seconds);
      }),
  });
  return judgeWith();
}
