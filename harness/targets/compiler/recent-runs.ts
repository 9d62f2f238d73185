import {LruCache} from '../../execution/modules/lru-cache.js';
import type {SideRunner} from './reference-comparison.js';
import type {RunResult} from './trace.js';

const KEPT_RUNS = 24;

const recent = new LruCache<Promise<RunResult>>(KEPT_RUNS);

/**
 * Answers from memory for code that has just run. A case is often checked on a second compiler straight away, which
 * has the same reference side and mostly prints the same code. `page` names all else that decides how a run goes.
 *
 * Within one check, each run comes from memory once at most: a check repeats a run to see whether it comes out the same.
 */
export function rememberingRuns(runner: SideRunner, page: unknown): SideRunner {
  const asked = new Set<string>();
  let isIsolated = false;
  return {
    play(run) {
      const [module, second] = Object.values(run.graph.modules);
      const key =
        module && !second && !isIsolated ? JSON.stringify([page, run.loops, run.probe]) + module.code : undefined;
      if (key === undefined || asked.has(key)) return runner.play(run);
      asked.add(key);
      return recent.get(key, () => runner.play(run));
    },
    isolate() {
      isIsolated = true;
      runner.isolate();
    },
  };
}
