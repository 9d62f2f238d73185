import {InputError} from '../../../case/errors.js';
import type {CheckOptions} from '../../../options/schema.js';
import {Evidence} from './evidence.js';
import {type ExampleEnv, LackedVariables} from './example-env.js';
import type {Explained} from './explain.js';
import {judge, type SuiteContext} from './judge.js';
import {Interrupted, type RunResult} from './suite.js';

interface Comparison {
  first?: RunResult;
  tests: Evidence[];
  explained: Map<Evidence, Explained>;
  finished: boolean;
}

/** Runs the suite, judges each test, and blames. `files` are test files or their folders. */
export async function compareSuite(
  files: string[] | undefined,
  shared: Omit<SuiteContext, 'coveredIn'>,
  env: ExampleEnv,
  options: CheckOptions & {changed?: string},
): Promise<Comparison> {
  const comparison: Comparison = {tests: [], explained: new Map(), finished: true};
  if (files?.length === 0) return comparison;
  try {
    shared.onStep('Running the tests without the compiler');
    const run = (): Promise<RunResult> => shared.suite.run({files});
    const first = await run().catch(error => (error instanceof LackedVariables ? run() : Promise.reject(error)));
    comparison.first = first;
    env.settle();
    const ran = [...first.tests.values()].filter(({outcome}) => outcome !== 'skipped');
    // The runner may leave out a file that a change affects, such as a test for Playwright.
    const mayBeNone = options.changed !== undefined && first.hasStarted && first.planned.size === 0;
    if (ran.length === 0 && first.broken.size === 0 && !mayBeNone) throw new NoTestRan(first.output);
    const tests = (comparison.tests = ran.map(test => new Evidence(test)));
    const coveredIn = (file: string): string[] =>
      ran.flatMap(test => (test.file === file ? (test.trace?.covered ?? []) : []));
    const context = {...shared, coveredIn};
    await judge(tests, context);
    const differing = tests.filter(({assessment}) => assessment.verdict === 'differs');
    if (differing.length > 0)
      await (await import('./explain.js')).explainTests(differing, comparison.explained, context, options);
    return comparison;
  } catch (error) {
    if (error instanceof Interrupted) return {...comparison, finished: false};
    throw error;
  }
}

/** The runner's own words say best why. */
export class NoTestRan extends InputError {
  constructor(readonly output: string) {
    super('--tests: the test runner ran no test; its last lines are above');
  }
}
