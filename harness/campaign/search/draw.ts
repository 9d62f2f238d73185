import type {TargetName} from '../../case/types.js';
import {Pool} from '../../execution/processes/pool.js';
import type {FuzzOptions} from '../../options/schema.js';
import {openChecker} from '../../triage/pool-checker.js';
import type {NumberedCase} from '../cases.js';
import type {CampaignPlan} from '../plan.js';
import {caseSource} from './index.js';

/** The cases that a campaign would check under these numbers. Only `--focus` and `--seeds` start a child process for it. */
export async function* drawCases(
  target: TargetName,
  plan: Pick<CampaignPlan, 'seed' | 'entries' | 'warnings'>,
  options: FuzzOptions,
  indexes: Iterable<number>,
): AsyncGenerator<NumberedCase> {
  const pool = new Pool(1);
  try {
    const baseline = options.focus ? options.baseline : undefined;
    const checker = await openChecker(pool, {...options, baseline, browser: false}, [target], plan.entries);
    const source = await caseSource(target, plan, options, checker);
    for (const index of indexes) yield await source.draw(index, checker);
  } finally {
    await pool.close();
  }
}
