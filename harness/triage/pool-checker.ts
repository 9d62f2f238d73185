import type {TargetName} from '../case/types.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {Subjects} from '../subjects/types.js';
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
  /** The same checker, under other options. */
  under(changes: Partial<Omit<CheckSettings, 'subjects'>>): PoolChecker;
}

export async function openChecker(
  pool: Pool,
  options: CheckOptions,
  targets: readonly TargetName[],
  entries: readonly CorpusEntry[] = [],
): Promise<PoolChecker> {
  return checkerOn(pool, await settingsFrom(options), {targets, entries, baseline: options.baseline});
}

export interface CheckerScope {
  targets: readonly TargetName[];
  entries: readonly CorpusEntry[];
  baseline?: string;
  /** The subjects of `--since`. */
  older?: Subjects;
}

/** The same, for a caller that has already resolved the subjects. */
export async function checkerOn(pool: Pool, settings: CheckSettings, scope: CheckerScope): Promise<PoolChecker> {
  const {targets, entries} = scope;
  const controls = await Promise.all(targets.map(target => controlFor(target, settings.subjects, scope)));
  const checkerWith = (own: CheckSettings, onTime?: (seconds: number) => void): PoolChecker => ({
    settings: own,
    subjects: own.subjects,
    entries,
    controlFor: target => controls[targets.indexOf(target)],
    check: (testCase, {only, artifacts, fresh, settings: replaced} = {}) =>
      pool.check({testCase, only, artifacts, settings: {...own, ...replaced}}, {fresh, onTime}),
    timed: next =>
      checkerWith(own, seconds => {
        onTime?.(seconds);
        next(seconds);
      }),
    under: changes => checkerWith({...own, ...changes}, onTime),
  });
  return checkerWith(settings);
}
