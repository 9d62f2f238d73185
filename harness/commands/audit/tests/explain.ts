import type {CheckOptions} from '../../../options/schema.js';
import {culpritOf} from '../explain/culprits.js';
import type {TestFinding} from '../types.js';
import {blame, Trials} from './blame.js';
import type {Evidence} from './evidence.js';
import type {SuiteContext} from './judge.js';
import {bugBehind} from './known-bug.js';

export type Explained = Pick<TestFinding, 'culprits' | 'bug'>;

/** Fills in `explained` as it goes, so that a run that is stopped keeps what it has. */
export async function explainTests(
  tests: Evidence[],
  explained: Map<Evidence, Explained>,
  context: SuiteContext,
  options: CheckOptions,
): Promise<void> {
  const trials = new Trials(context);
  for await (const found of blame(tests, trials, context)) {
    const cause: Explained = {culprits: found.optOuts.map(culpritOf)};
    for (const test of found.tests) explained.set(test, cause);
    if (!cause.culprits.some(({library, lint}) => library || lint?.length))
      cause.bug = await bugBehind(found, trials, options);
  }
}
