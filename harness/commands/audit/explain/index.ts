import path from 'node:path';
import {recordOf} from '../../../options/settings.js';
import {readPragmas, withPragmas} from '../../../case/pragmas.js';
import {formatSource} from '../../../case/print.js';
import type {Case, CheckResult, Difference} from '../../../case/types.js';
import type {CorpusEntry} from '../../../corpus/types.js';
import {SYMPTOMS} from '../../../targets/compiler/symptoms.js';
import type {CheckSettings} from '../../../targets/types.js';
import type {Component} from '../component.js';
import {shrinkSequence} from '../sequence/shrink.js';
import {type AuditContext, caseOf, type Failure} from '../check-component.js';
import type {Culprit} from '../types.js';
import {knownCompilerBug} from './compiler-bug.js';
import {type Cure, findCure} from './culprits.js';

/** Each check of a hang waits for the limit on time. */
const SHRINK_CHECKS = {usual: 120, ofHang: 6};

export interface Explanation {
  testCase: Case;
  difference: Difference;
  culprits: Culprit[];
  /** The corpus entry, or the baseline, that shows it already. */
  known?: string;
  /** The known bug of the compiler that causes it. */
  bug?: CorpusEntry;
}

/** Shrinks a sequence that differs, and finds the function to blame. */
export async function explain(
  component: Component,
  failure: Failure,
  casePath: string,
  context: AuditContext,
): Promise<Explanation> {
  const {check: only, symptom} = failure.difference;
  const run = (testCase: Case, replaced?: Partial<CheckSettings>): Promise<CheckResult> =>
    context.pool.check({testCase, only, settings: {...context.settings, ...replaced}});
  const sameIn = ({differences}: CheckResult): Difference | undefined =>
    differences.find(other => other.symptom === symptom);

  const shrunk = await shrinkSequence(
    failure.sequence,
    sequence => caseOf(component, sequence, casePath),
    async candidate => sameIn(await run(candidate)) !== undefined,
    only === 'hang' || symptom === SYMPTOMS.neverEnds ? SHRINK_CHECKS.ofHang : SHRINK_CHECKS.usual,
  );
  const testCase = await savedForm(shrunk, context.settings);
  const result = await run(testCase);
  const difference = sameIn(result) ?? failure.difference;
  const compiled = result.compilation?.compiled?.filter(({file}) => file !== casePath) ?? [];
  const cure = await findCure(
    component,
    compiled,
    async overrides => (await run(testCase, {overrides})).verdict === 'same',
  );

  const inBaseline = context.baseline && sameIn(await run(testCase, {subjects: context.baseline}));
  const known =
    inBaseline?.fingerprint === difference.fingerprint ? 'baseline' : cure && (await entryCuredBy(cure, context));
  const culprits = cure?.culprits ?? [];
  const files = culprits.length > 0 ? culprits.map(({file}) => file) : [component.file];
  const failing = {...result, differences: [difference]};
  const bug = known === undefined ? await knownCompilerBug(testCase, failing, files, context) : undefined;
  return {testCase, difference, culprits, known, bug};
}

async function savedForm(testCase: Case, settings: CheckSettings): Promise<Case> {
  const recorded = recordOf(settings, 'compiler', path.dirname(testCase.path));
  return {...testCase, source: withPragmas(await formatSource(testCase), {...readPragmas(testCase), recorded})};
}

/** An entry is about the same cause when it fails now, and the same opt-outs make it pass. */
async function entryCuredBy({overrides}: Cure, {entries, pool, settings}: AuditContext): Promise<string | undefined> {
  for (const {name, testCase} of entries) {
    const verdictWith = (replaced?: Partial<CheckSettings>): Promise<string> =>
      pool.check({testCase, settings: {...settings, ...replaced}}).then(
        ({verdict}) => verdict,
        // `corpus run` reports an entry that no longer loads.
        () => 'invalid',
      );
    if ((await verdictWith({overrides})) === 'same' && (await verdictWith()) === 'differs') return name;
  }
  return undefined;
}
