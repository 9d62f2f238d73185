import type {Case, CheckResult, Difference} from '../../case/types.js';
import {isJudged} from '../../case/verdict.js';
import type {Closed, Finding} from '../../runs/types.js';
import {checkOnControl, sameFailure, tryCheck} from '../../triage/evidence.js';
import {entryThatIs} from '../../triage/look-up.js';
import {isRegression, tryOnOlder} from '../../triage/older.js';
import type {PoolChecker} from '../../triage/pool-checker.js';
import type {Checked} from '../../triage/repairs.js';
import {entryExplainingAll, type Triage} from '../../triage/triage.js';
import type {OnOlder} from '../../triage/types.js';
import {caseOf, type DraftFinding} from '../confirm.js';

/** What tonight's subjects do with a finding of an earlier night. */
export type Review =
  | {outcome: 'fails'; result: CheckResult; difference: Difference; onOlder?: OnOlder}
  | {outcome: 'closed'; why: Closed['why']; known?: string}
  /** Tonight's build may be broken as a whole. That closes nothing. */
  | {outcome: 'unjudged'};

export interface Reviewer {
  checker: PoolChecker;
  triage: Triage;
}

/** Replays a finding. With `looksUp`, it also asks whether the corpus has come to explain it. */
export async function review(finding: Finding, reviewer: Reviewer, looksUp: boolean): Promise<Review> {
  const {checker} = reviewer;
  const testCase = caseOf(finding);
  const result = await tryCheck(checker, testCase, {artifacts: true});
  if (result.verdict === 'skipped') return {outcome: 'closed', why: 'no longer applies'};
  if (!isJudged(result.verdict)) {
    const onControl = result.verdict === 'invalid' ? await checkOnControl(checker, testCase) : undefined;
    // No subject is to blame when a later release of ours refuses the case on both.
    return onControl?.verdict === 'invalid' ? {outcome: 'closed', why: 'no longer applies'} : {outcome: 'unjudged'};
  }

  const own = sameFailure(result, finding.difference);
  // A regression whose case now fails in a third way is not fixed.
  const others = finding.regression ? result.differences.filter(difference => difference !== own) : [];
  let otherwise: Review = {outcome: 'closed', why: 'fixed'};
  for (const difference of own ? [own, ...others] : others) {
    const onOlder = finding.regression ? await tryOnOlder(checker, {testCase, difference}) : undefined;
    if (difference !== own && !isRegression({onOlder})) continue;
    const known = looksUp ? await explaining(testCase, {...result, differences: [difference]}, reviewer) : undefined;
    if (!known) return {outcome: 'fails', result, difference, onOlder};
    if (difference === own) otherwise = {outcome: 'closed', why: 'known', known};
  }
  return otherwise;
}

async function explaining(testCase: Case, result: CheckResult, reviewer: Reviewer): Promise<string | undefined> {
  // `corpus add` of this very case accepts it, whatever triage would make of the entry.
  const itself = entryThatIs(reviewer.checker, testCase, result.differences[0] as Difference);
  return (itself ?? (await entryExplainingAll(reviewer.triage.causesOf({testCase, result}))))?.name;
}

/** Shrinks a case and matches it against the corpus. Of its causes, the first that is not known stands for it. */
export async function shrunkAtLast(failing: Checked, {triage}: Reviewer): Promise<DraftFinding | undefined> {
  let ofKnown: DraftFinding | undefined;
  for await (const {identified, known} of triage.causesOf(failing, {shouldShrink: () => true})) {
    if (!identified) continue;
    const {reduced, signature} = identified;
    const draft = {...reduced, signature, shrunk: reduced.complete, known};
    if (!known) return draft;
    ofKnown ??= draft;
  }
  return ofKnown;
}
