import type {TargetName} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {CheckSettings} from '../targets/types.js';
import type {Checker} from './types.js';
import {controlFor} from './controls.js';
import type {CheckOptions} from '../options/schema.js';
import type {Pool} from '../execution/processes/pool.js';
import {settingsFrom} from '../options/settings.js';

/** Checks cases in a pool, with one set of options. */
export interface PoolChecker extends Checker {
  settings: CheckSettings;
  /** The same checker, which also tells how long each check held a child process. */
  timed(onTime: (seconds: number) => void): PoolChecker;
}

export async function openChecker(
  pool: Pool,
  options: CheckOptions,
  targets: readonly TargetName[],
  entries: readonly CorpusEntry[] = [],
): Promise<PoolChecker> {
  const settings = await settingsFrom(options);
  const controls = await Promise.all(targets.map(target => controlFor(target, settings.subjects, options.baseline)));
  const checkerWith = (onTime?: (seconds: number) => void): PoolChecker => ({
    settings,
    subjects: settings.subjects,
    entries,
    controlFor: target => controls[targets.indexOf(target)],
    check: (testCase, {only, artifacts, fresh, settings: replaced} = {}) =>
      pool.check({testCase, only, artifacts, settings: {...settings, ...replaced}}, {fresh, onTime}),
    timed: next =>
      checkerWith(seconds => {
        onTime?.(seconds);
        next(seconds);
      }),
  });
  return checkerWith();
}
