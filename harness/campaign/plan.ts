import {existsSync} from 'node:fs';
import {InputError} from '../case/errors.js';
import type {TargetName} from '../case/types.js';
import {loadCorpus, userCorpus} from '../corpus/load.js';
import type {CorpusEntry} from '../corpus/types.js';
import type {Subjects} from '../subjects/types.js';
import {equipped, TARGET_NAMES, TARGETS} from '../targets/index.js';
import {randomSeed} from './cases.js';
import {secondsOf, shardOf, type FuzzOptions} from '../options/schema.js';

const DEFAULT_SECONDS = 60;

/** A campaign's options, with their defaults filled in. */
export interface CampaignPlan {
  targets: TargetName[];
  seed: number;
  /** Cases per target, over all shards. */
  runs: number;
  seconds: number;
  shard?: {index: number; count: number};
  entries: CorpusEntry[];
  warnings: string[];
}

export async function planOf(options: FuzzOptions): Promise<CampaignPlan> {
  if (options.shard !== undefined && options.seed === undefined) {
    throw new InputError('--shard needs --seed, so that all shards split the same cases');
  }
  if (options.baseline !== undefined && options.target === undefined) {
    throw new InputError(
      '--baseline needs a target, as in `fuzz compiler` or `fuzz ssr`: it names a compiler or a React',
    );
  }
  if (options.baseline !== undefined && options.since !== undefined) {
    throw new InputError(
      '--baseline and --since each name the older subject; give one: --baseline leaves out the bugs that it shares, and --since lists them',
    );
  }
  if (options.focus && options.baseline === undefined && options.since === undefined) {
    throw new InputError('--focus needs --baseline or --since, to name the compiler to compare with');
  }
  if (options.seeds !== undefined && options.target && !TARGETS[options.target].loadMutator) {
    const able = TARGET_NAMES.filter(name => TARGETS[name].loadMutator).join(' or ');
    throw new InputError(`--seeds works on ${able}, not on ${options.target}`);
  }
  const {entries, problems} = await loadCorpus(options);
  if (problems[0]) throw new InputError(problems[0].problem);
  const own = userCorpus(options);
  const lacksCorpus = options.corpus !== undefined && own !== undefined && !existsSync(own);
  const unlimited = options.runs === undefined ? DEFAULT_SECONDS : Infinity;
  return {
    targets: options.target ? [options.target] : TARGET_NAMES,
    seed: options.seed ?? randomSeed(),
    runs: options.runs ?? Infinity,
    seconds: options.time === undefined ? unlimited : secondsOf(options.time),
    shard: options.shard === undefined ? undefined : shardOf(options.shard),
    entries,
    warnings: lacksCorpus ? [`The corpus folder ${own} does not exist.`] : [],
  };
}

/** Leaves out, with a warning, each target that these subjects cannot run. For the only target, that is bad input. */
export async function keepRunnableTargets(plan: CampaignPlan, subjects: Subjects): Promise<void> {
  for (const target of plan.targets) {
    const lack = await equipped(target, subjects).catch((error: unknown) => {
      if (error instanceof InputError) return error.message;
      throw error;
    });
    if (typeof lack !== 'string') continue;
    if (plan.targets.length === 1) throw new InputError(`${target} cannot run: ${lack}`);
    plan.targets = plan.targets.filter(other => other !== target);
    plan.warnings.push(`${target} is left out: ${lack}.`);
  }
}
