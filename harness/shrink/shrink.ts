import type {Case} from '../case/types.js';
import type {Reducer} from '../targets/types.js';
import {BestCase, Stopped} from './best-case.js';
import {polish} from './polish.js';
import {Search} from './search.js';

export interface ShrinkOptions {
  /** A case that fails. */
  testCase: Case;
  reducer: Reducer;
  /** Whether a candidate fails in the same way. Each call is one check. */
  stillFails(candidate: Case): Promise<boolean>;
  maxChecks?: number;
  signal?: AbortSignal;
  /** False for a case that nobody will read, which needs no canonical names or layout. */
  polishes?: boolean;
}

export interface ShrinkResult {
  /** The case as given, or one that `stillFails` accepted. */
  testCase: Case;
  checks: number;
  /** False when the checks ran out or the signal fired. */
  complete: boolean;
}

export const DEFAULT_MAX_CHECKS = 1000;

/** Held back from the search, so that a case whose search is cut short is still renamed and formatted. */
const POLISH_CHECKS = 3;

export async function shrink(options: ShrinkOptions): Promise<ShrinkResult> {
  const {testCase, reducer, stillFails, maxChecks = DEFAULT_MAX_CHECKS, signal, polishes = true} = options;
  const best = new BestCase(testCase, reducer, stillFails, signal);
  best.maxChecks = maxChecks - POLISH_CHECKS;
  const searched = await runsToEnd(new Search(best).run(reducer.reductions));
  best.maxChecks = maxChecks;
  const polished = !polishes || (!signal?.aborted && (await runsToEnd(polish(best, reducer.finishes ?? []))));
  return {testCase: best.current.testCase, checks: best.checks, complete: searched && polished};
}

async function runsToEnd(work: Promise<void>): Promise<boolean> {
  try {
    await work;
    return true;
  } catch (error) {
    if (error instanceof Stopped) return false;
    throw error;
  }
}
