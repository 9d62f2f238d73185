import {InputError} from '../../../case/errors.js';
import {relative} from '../paths.js';
import {compareRuns, errorOf, isBlatant} from './compare.js';
import type {TestEvent} from './protocol.js';
import {keyOf, type RunResult} from './suite.js';

const LACKS_RUNTIME =
  /\b(?:resolve|find|locate|load|missing)\b.*\bcompiler-runtime|\b_compilerRuntime\.c\) is not a function/i;

/** What the runs so far say of a test. */
export type Assessment =
  | {verdict: 'same'}
  | {verdict: 'invalid'; reason: string}
  /** Every compiled run differs from every plain run at these places. Chance may still be behind it. */
  | {verdict: 'differs'; places: string[]; mayBeChance: boolean}
  /** No compiled run has come to it. */
  | {verdict: 'unreached'};

/** The runs of one test. */
export class Evidence {
  readonly plain: TestEvent[];
  readonly compiled: TestEvent[] = [];
  assessment: Assessment;

  constructor(readonly test: TestEvent) {
    this.plain = [test];
    this.assessment = this.assess();
  }

  /** Whether another run could change the verdict. */
  get isOpen(): boolean {
    return this.assessment.verdict === 'differs' || this.assessment.verdict === 'unreached';
  }

  /** Whether anything in it has been seen to be left to chance. */
  get isRandom(): boolean {
    return this.plain.some(({trace}) => trace?.drewRandom) || compareRuns(this.plain, this.test).isNoisy;
  }

  add(side: 'plain' | 'compiled', result: RunResult): void {
    const run = this.runIn(result);
    if (side === 'compiled' && LACKS_RUNTIME.test(run?.error ?? '')) {
      throw new InputError(
        `${relative(this.test.file)}: compiled code cannot load react/compiler-runtime under your set-up; look at what it maps 'react' to`,
      );
    }
    if (run) this[side].push(run);
    this.assessment = this.assess();
    // A large suite's pages would fill the memory.
    if (!this.isOpen)
      for (const {trace} of [...this.plain, ...this.compiled]) Object.assign(trace ?? {}, {nodes: [], moments: []});
  }

  /** Undefined when the run says nothing about this test. */
  runIn({tests, broken}: RunResult): TestEvent | undefined {
    const run = tests.get(keyOf(this.test));
    const error = broken.get(this.test.file);
    if (error !== undefined && (!run || run.outcome === 'skipped'))
      return {...this.test, outcome: 'failed', error, trace: undefined};
    return run;
  }

  private assess(): Assessment {
    const {plain, compiled} = this;
    const failed = plain.find(({outcome}) => outcome !== 'passed');
    if (failed) {
      const how = failed.outcome === 'started' ? 'it never ends' : errorOf(failed);
      return {
        verdict: 'invalid',
        reason: `it ${failed === this.test ? 'fails' : 'sometimes fails'} without the compiler: ${how}`,
      };
    }
    if (compiled.length === 0) return {verdict: 'unreached'};
    const passed = compiled.filter(({outcome}) => outcome === 'passed').length;
    if (passed > 0 && passed < compiled.length) {
      return {verdict: 'invalid', reason: `it is flaky: it passed in ${passed} of ${compiled.length} compiled runs`};
    }
    const comparisons = compiled.map(run => compareRuns(plain, run));
    const places = comparisons
      .map(comparison => comparison.places)
      .reduce((common, others) => [...new Set(common)].filter(Set.prototype.has, new Set(others)));
    const blatant = places.filter(isBlatant);
    const isNoisy = comparisons.some(comparison => comparison.isNoisy);
    if (isNoisy && blatant.length > 0) return {verdict: 'differs', places: blatant, mayBeChance: false};
    if (places.length > 0) return {verdict: 'differs', places, mayBeChance: isNoisy};
    if (!comparisons.some(({endsUnsteadily}) => endsUnsteadily)) return {verdict: 'same'};
    return {
      verdict: 'invalid',
      reason: 'it disagrees with itself: without the compiler, its runs end with different elements on the page',
    };
  }
}
