import {InputError} from '../../case/errors.js';
import type {TargetName} from '../../case/types.js';
import type {FuzzOptions} from '../../options/schema.js';
import {TARGETS} from '../../targets/index.js';
import type {PoolChecker} from '../../triage/pool-checker.js';
import {caseSeries, type CaseSource} from '../cases.js';
import type {CampaignPlan} from '../plan.js';

/** Where a campaign's cases of one target come from. What the user should know about that goes into the plan's warnings. */
export async function caseSource(
  target: TargetName,
  plan: Pick<CampaignPlan, 'seed' | 'entries' | 'warnings'>,
  {varyOptions, focus, seeds}: FuzzOptions,
  checker: PoolChecker,
): Promise<CaseSource> {
  const series = await caseSeries(target, {...plan, subjects: checker.subjects, varyOptions});
  let source: CaseSource = {constructs: series.constructs, pairs: series.pairs, draw: async index => series.at(index)};
  const mutator = focus || seeds !== undefined ? await TARGETS[target].loadMutator?.() : undefined;
  if (!mutator) return source;

  if (seeds !== undefined) {
    const {readSeeds, withMutants} = await import('./seeds.js');
    const {cases, leftOut} = await readSeeds([seeds].flat(), target, mutator, checker.settings.aliases);
    const reasons = Object.entries(leftOut)
      .map(([reason, count]) => `${count} because ${reason}`)
      .join('; ');
    if (cases.length === 0) throw new InputError(`--seeds: no file can be mutated: ${reasons}`);
    if (reasons) plan.warnings.push(`--seeds uses ${cases.length} of its files, and leaves out ${reasons}.`);
    source = withMutants(source, cases, mutator, plan.seed);
  }
  const control = checker.controlFor(target);
  // On a first night, and when only React has changed, there is nothing to focus on.
  const hasOlder = control && (control.isBaseline || control.isOlder);
  if (focus && hasOlder && control.subjects.compiler.directory !== checker.subjects.compiler.directory) {
    source = (await import('./focus.js')).focusedOn(source, control.subjects, mutator, plan.seed);
  } else if (focus && control?.isBaseline) {
    plan.warnings.push('--focus has nothing to compare: the baseline is the compiler under test.');
  }
  return source;
}
