import type {Pace, PageTrace} from '../protocol.js';
import {Watcher} from './watcher.js';

/** Vitest reports at most once in 100 ms. */
const REPORTING_MILLISECONDS = 120;

interface Task {
  concurrent?: boolean;
  meta: {lockstep?: PageTrace};
}

type Hooks = Record<'beforeEach' | 'afterEach', (hook: (context: {task: Task}) => unknown) => void>;

/** A test's `meta` reaches our reporter from any pool, and from a browser. */
export function watchVitest({beforeEach, afterEach}: Hooks, pace: Pace): void {
  const watcher = Watcher.start(pace);
  const realSetTimeout = setTimeout;
  const canWait = pace.isCareful && !('clock' in realSetTimeout);
  beforeEach(async () => {
    watcher.begin();
    if (canWait) await new Promise(resolve => realSetTimeout(resolve, REPORTING_MILLISECONDS));
  });
  afterEach(({task}) => void (task.meta.lockstep = watcher.end({isConcurrent: task.concurrent})));
}
