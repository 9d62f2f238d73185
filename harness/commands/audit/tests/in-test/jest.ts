import type {PageTrace, RunPlan, SuiteEvent, TestEvent} from '../protocol.js';
import {Watcher} from './watcher.js';

/** A test or a `describe` block, as jest-circus keeps it. */
interface Entry {
  name: string;
  parent?: Entry;
  children?: Entry[];
  concurrent?: boolean;
  status?: string | null;
  /** Each is an error, or a pair of what was thrown and an error from where the test was declared. */
  errors?: unknown[];
}

interface State {
  rootDescribeBlock: Entry;
  currentlyRunningTest: Entry | null;
}

type Globals = Record<'beforeEach' | 'afterEach' | 'afterAll', (hook: () => void) => void> & {
  expect: {getState(): {testPath: string}};
};

/** Call it before any other set-up file, and what it gives once Jest's globals exist. */
export function watchJest(plan: RunPlan, append: (file: string, text: string) => void): (globals: Globals) => void {
  const watcher = Watcher.start(plan);
  const send = (event: SuiteEvent): void => append(plan.eventsFile, `${JSON.stringify(event)}\n`);
  return ({beforeEach, afterEach, afterAll, expect}) => {
    const state = circusState();
    const {index, name: project} = Reflect.get(globalThis, 'lockstepProject') as {index: number; name?: string};
    const begun = new Set<Entry>();
    let latest: {test: Entry; trace?: PageTrace} | undefined;

    function report(test: Entry, outcome: TestEvent['outcome'], trace?: PageTrace): void {
      const path = pathTo(test);
      const id = [project ?? index, ...path.map(entry => entry.parent?.children?.indexOf(entry))].join('_');
      const titles = path.map(({name}) => name);
      send({kind: 'test', file: expect.getState().testPath, id, project, titles, outcome, error: errorOf(test), trace});
    }
    // A test's outcome is known only once the project's own `afterEach` hooks have run too.
    function reportLatest(): void {
      if (latest) report(latest.test, outcomeOf(latest.test), latest.trace);
    }

    beforeEach(() => {
      const test = state.currentlyRunningTest;
      if (!test || test.concurrent) return;
      reportLatest();
      latest = {test};
      begun.add(test);
      report(test, 'started');
      watcher.begin();
    });
    afterEach(() => {
      if (latest?.test === state.currentlyRunningTest) latest.trace = watcher.end();
    });
    afterAll(() => {
      reportLatest();
      // No hook runs for a test whose `beforeAll` failed, and none that we can rely on for a concurrent one.
      const others = testsIn(state.rootDescribeBlock).filter(test => !begun.has(test) && test.status === 'done');
      const trace = watcher.end({isConcurrent: true});
      for (const test of others) report(test, outcomeOf(test), trace);
    });
  };
}

/** Jest gives a hook no more than the test's full name, which need not be unique. */
function circusState(): State {
  const key = Object.getOwnPropertySymbols(globalThis).find(({description}) => description === 'JEST_STATE_SYMBOL');
  if (!key) throw new Error('lockstep needs the test runner jest-circus, which is the default from Jest 27 on');
  return Reflect.get(globalThis, key) as State;
}

function pathTo(entry: Entry): Entry[] {
  return entry.parent ? [...pathTo(entry.parent), entry] : [];
}

function testsIn(entry: Entry): Entry[] {
  return entry.children?.flatMap(testsIn) ?? [entry];
}

function outcomeOf({errors}: Entry): TestEvent['outcome'] {
  return errors?.length ? 'failed' : 'passed';
}

function errorOf({errors = []}: Entry): string | undefined {
  const [first] = errors.flat();
  return errors.length === 0 ? undefined : String(first);
}
