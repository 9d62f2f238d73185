import {libraryUsedBy} from '../explain/libraries.js';
import {smallestCure} from '../explain/necessary.js';
import {combined, type Overrides, overridesFor} from '../explain/remedy.js';
import type {Suspect} from '../explain/suspects.js';
import {compareRuns, isRightAt} from './compare.js';
import type {Evidence} from './evidence.js';
import {filesOf, type SuiteContext} from './judge.js';
import type {RunResult} from './suite.js';

/** The functions to blame, and the tests that opting them out cures. */
export interface Blame {
  optOuts: Suspect[];
  tests: Evidence[];
}

/** Runs of the compiled side with some sources replaced. Each test file is run once with each. */
export class Trials {
  private readonly results = new Map<string, RunResult>();

  constructor(private readonly context: SuiteContext) {}

  async run(tests: Evidence[], overrides: Overrides, {isRepeat = false} = {}): Promise<Evidence[]> {
    const {suite, modules} = this.context;
    const prefix = JSON.stringify(Object.entries(overrides).sort());
    const files = filesOf(tests).filter(file => isRepeat || !this.results.has(prefix + file));
    const result = files.length > 0 ? await suite.run({files, compiled: modules.texts(overrides)}) : undefined;
    for (const file of files) this.results.set(prefix + file, result as RunResult);
    return tests.filter(test => isCuredIn(this.results.get(prefix + test.test.file) as RunResult, test));
  }
}

function isCuredIn(result: RunResult, test: Evidence): boolean {
  const run = test.runIn(result);
  if (!run || test.assessment.verdict !== 'differs') return false;
  const comparison = compareRuns(test.plain, run);
  return test.assessment.places.every(place => isRightAt(comparison, place));
}

/**
 * Finds the functions whose compilation makes each test differ. A test that no opt-out cures, or that does not go on
 * following the opt-out, differs for some other reason, and becomes invalid.
 */
export async function* blame(all: Evidence[], trials: Trials, context: SuiteContext): AsyncGenerator<Blame> {
  const known: Suspect[] = [];
  // The fewer functions a test runs, the fewer tries it takes.
  let open = all.toSorted((a, b) => (a.test.trace?.covered.length ?? 0) - (b.test.trace?.covered.length ?? 0));
  for (let [test] = open; test; [test] = open) {
    context.onStep(`Finding the function to blame for "${test.test.titles.at(-1)}"`);
    const lead = [test];
    const cures = async (optOuts: Suspect[]): Promise<boolean> => (await trials.run(lead, without(optOuts))).length > 0;
    const optOuts = await smallestCure(suspectsOf(test, all, known, context), cures);
    if (!optOuts) {
      test.assessment = {
        verdict: 'invalid',
        reason: 'it disagrees with itself: it differs even with every function that it runs left uncompiled',
      };
    } else {
      const cured = [test, ...(await needingAll(open.slice(1), optOuts, trials, context))];
      await confirm(cured, optOuts, trials, context);
      const tests = cured.filter(({isOpen}) => isOpen);
      known.push(...optOuts);
      open = open.filter(other => !cured.includes(other));
      if (tests.length > 0) yield {optOuts, tests};
    }
    open = open.filter(other => other !== test);
  }
}

/** The tests that these opt-outs cure, and no fewer. All of them are tried in the same runs. */
async function needingAll(
  tests: Evidence[],
  optOuts: Suspect[],
  trials: Trials,
  context: SuiteContext,
): Promise<Evidence[]> {
  let needing = await trials.run(
    tests.filter(test => runsAll(test, optOuts, context)),
    without(optOuts),
  );
  for (const spared of optOuts.length > 1 ? optOuts : []) {
    const curedWithFewer = await trials.run(needing, without(optOuts.filter(other => other !== spared)));
    needing = needing.filter(test => !curedWithFewer.includes(test));
  }
  return needing;
}

function without(optOuts: Suspect[]): Overrides {
  return overridesFor(combined({optOuts}));
}

function runsAll({test}: Evidence, functions: Suspect[], {modules}: SuiteContext): boolean {
  const ran = modules.functionsIn(test.trace?.covered ?? []);
  return functions.every(({id}) => ran.some(other => other.id === id));
}

/** Likeliest first. What an earlier test of the file ran can leave its mark too. */
function suspectsOf(
  test: Evidence,
  differing: Evidence[],
  known: Suspect[],
  {modules, coveredIn}: SuiteContext,
): Suspect[] {
  const own = modules.functionsIn(test.test.trace?.covered ?? []);
  const ofOthers = differing.map(
    other => new Set(modules.functionsIn(other.test.trace?.covered ?? []).map(({id}) => id)),
  );
  const weightOf = (suspect: Suspect): number =>
    2 * Number(known.some(({id}) => id === suspect.id)) +
    Number(libraryUsedBy(suspect) !== undefined) +
    ofOthers.filter(ids => ids.has(suspect.id)).length / (ofOthers.length + 1);
  const weights = new Map(own.map(suspect => [suspect, weightOf(suspect)]));
  const sorted = own.toSorted((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0));
  return combined({optOuts: sorted}, {optOuts: modules.functionsIn(coveredIn(test.test.file))}).optOuts;
}

/** Turns the opt-out off and on again. A flaky test follows that by luck at most half the time, in each run. */
async function confirm(
  tests: Evidence[],
  optOuts: Suspect[],
  trials: Trials,
  {suite, modules, onStep}: SuiteContext,
): Promise<void> {
  onStep('Making sure of the function to blame');
  // Tests that one function cures vouch for each other, and so does a library that is known not to work.
  const isVouchedFor = tests.length >= 3 || optOuts.some(libraryUsedBy);
  const pairs = (isVouchedFor ? 1 : 3) + Number(tests.some(({isRandom}) => isRandom));
  for (let pair = 0; pair < pairs; pair++) {
    const open = (): Evidence[] => tests.filter(({isOpen}) => isOpen);
    if (open().length === 0) return;
    const result = await suite.run({files: filesOf(open()), compiled: modules.texts()});
    for (const test of open()) test.add('compiled', result);
    const cured = await trials.run(open(), without(optOuts), {isRepeat: true});
    for (const test of open().filter(each => !cured.includes(each))) {
      test.assessment = {
        verdict: 'invalid',
        reason: 'it is flaky: the same opt-out cured it in one run, and not in another',
      };
    }
  }
}
