import path from 'node:path';
import {recordOf} from '../../../options/settings.js';
import {readPragmas, withPragmas} from '../../../case/pragmas.js';
import {formatSource} from '../../../case/print.js';
import type {Case, CheckResult, Difference} from '../../../case/types.js';
import {SYMPTOMS} from '../../../targets/compiler/symptoms.js';
import type {CheckSettings} from '../../../targets/types.js';
import {type Component, isInBody} from '../component.js';
import {shrinkSequence} from '../sequence/shrink.js';
import {type AuditContext, type Failure} from '../check-component.js';
import type {CompilerBug, Culprit} from '../types.js';
import {knownCompilerBug} from './compiler-bug.js';
import {culpritOf} from './culprits.js';
import {smallestCure} from './necessary.js';
import {combined, overridesFor, type Remedy} from './remedy.js';
import {locator, type Suspect} from './suspects.js';

/** Each check of a hang waits for the limit on time. A cause that another component has shown has its small case already. */
const SHRINK_CHECKS = {usual: 60, ofHang: 6, ofKnownCause: 4};

/** Why some components differ. */
export interface Cause {
  culprits: Culprit[];
  /** Undefined when nothing cures it. */
  remedy?: Remedy;
  bug?: CompilerBug;
  /** The user's corpus entry that accepts it. */
  entry?: string;
}

export interface Explanation extends Cause {
  testCase: Case;
  difference: Difference;
  isInBaseline: boolean;
}

/** One difference of one component. */
export interface Question {
  component: Component;
  failure: Failure;
  casePath: string;
  /** What cures the component's earlier differences. */
  earlier: Remedy;
  /** The causes that the audit has found so far. A new one is added. */
  causes: Cause[];
  onStep(doing: string): void;
}

/** Shrinks a sequence that differs, and finds the function to blame. */
export async function explain(question: Question, context: AuditContext): Promise<Explanation> {
  const {component, failure, earlier, causes, onStep} = question;
  const {check: only, symptom} = failure.difference;
  const settings = {...failure.settings, overrides: overridesFor(earlier)};
  const run = (testCase: Case, replaced?: Partial<CheckSettings>): Promise<CheckResult> =>
    context.pool.check({testCase, only, settings: {...settings, ...replaced}});
  const sameIn = ({differences}: CheckResult): Difference | undefined =>
    differences.find(other => other.symptom === symptom);
  const isCured = async (testCase: Case, remedy: Partial<Remedy>): Promise<boolean> =>
    (await run(testCase, {overrides: overridesFor(combined(earlier, remedy))})).verdict === 'same';

  const whole = failure.caseOf(failure.sequence);
  const found = await causeThatCures(causes, remedy => isCured(whole, remedy));
  onStep('shrinking a difference');
  const isHang = only === 'hang' || symptom === SYMPTOMS.neverEnds;
  const shrunk = await shrinkSequence(
    failure.sequence,
    failure.caseOf,
    async candidate => sameIn(await run(candidate)) !== undefined,
    SHRINK_CHECKS[found ? 'ofKnownCause' : isHang ? 'ofHang' : 'usual'],
  );
  const testCase = await savedForm(shrunk, settings);
  const result = await run(testCase);
  const difference = sameIn(result) ?? failure.difference;
  const inBaseline = context.baseline && sameIn(await run(testCase, {subjects: context.baseline}));
  const shown = {testCase, difference, isInBaseline: inBaseline?.fingerprint === difference.fingerprint};
  if (found) return {...found, ...shown};

  onStep('finding the function to blame');
  const optOuts = await functionsToBlame(question, result, chosen => isCured(testCase, {optOuts: chosen}));
  const entry = optOuts && (await entryCuredBy(combined({optOuts}), context));
  const {bug, repairs = []} =
    (entry === undefined &&
      (await knownCompilerBug(
        {
          result: {...result, differences: [difference]},
          files: optOuts?.map(({file}) => file) ?? [component.file],
          overrides: settings.overrides,
          check: (overrides, variant) =>
            context.checker.check(testCase, {...variant, settings: {...settings, ...variant?.settings, overrides}}),
        },
        context,
      ))) ||
    {};
  const remedy = repairs.length > 0 ? combined({repairs}) : optOuts && combined({optOuts});
  const cause = {culprits: optOuts?.map(culpritOf) ?? [], remedy, bug, entry};
  causes.push(cause);
  return {...cause, ...shown};
}

/** One shared hook or part often breaks many components. One check rules out all the causes so far, however many. */
async function causeThatCures(
  causes: Cause[],
  cures: (remedy: Remedy) => Promise<boolean>,
): Promise<Cause | undefined> {
  // A repair is the narrower cure: an opt-out of the same function would cure its bug too.
  const curable = causes.filter(({remedy}) => remedy).sort((a, b) => Number(!a.bug) - Number(!b.bug));
  const cure = (chosen: Cause[]): Promise<boolean> => cures(combined(...chosen.map(({remedy}) => remedy ?? {})));
  if (curable.length === 0 || !(await cure(curable))) return undefined;
  const needed = curable.length === 1 ? curable : await smallestCure(curable, cure);
  return needed?.length === 1 ? needed[0] : undefined;
}

async function functionsToBlame(
  {component, casePath, earlier}: Question,
  {compilation}: CheckResult,
  cures: (chosen: Suspect[]) => Promise<boolean>,
): Promise<Suspect[] | undefined> {
  const locate = locator();
  const places = (compilation?.compiled ?? [])
    .filter(({file}) => file !== casePath)
    // The component itself is the likeliest.
    .sort((a, b) => Number(isInBody(component, b)) - Number(isInBody(component, a)))
    // A repaired module is printed anew, so its functions are on other lines.
    .map(place => (earlier.repairs.some(({file}) => file === place.file) ? {...place, line: undefined} : place));
  return (await smallestCure(places, chosen => cures(chosen.flatMap(locate))))?.flatMap(locate);
}

async function savedForm(testCase: Case, settings: CheckSettings): Promise<Case> {
  const recorded = recordOf(settings, 'compiler', path.dirname(testCase.path));
  return {...testCase, source: withPragmas(await formatSource(testCase), {...readPragmas(testCase), recorded})};
}

/** An entry is about the same cause when it fails now, and the same opt-outs make it pass. */
async function entryCuredBy(remedy: Remedy, {entries, pool, settings}: AuditContext): Promise<string | undefined> {
  const overrides = overridesFor(remedy);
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
