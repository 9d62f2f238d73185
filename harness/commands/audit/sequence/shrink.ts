import type {Case} from '../../../case/types.js';
import {BestCase, Stopped} from '../../../shrink/best-case.js';
import {Search} from '../../../shrink/search.js';
import type {Reduction} from '../../../targets/types.js';
import {simplerSequences} from './simpler.js';
import type {Sequence} from './types.js';

/**
 * The smallest case of a failing sequence. The reductions for programs would pass `undefined` for a required prop, and
 * rename what the user knows by name; these keep to the component's types.
 */
export async function shrinkSequence(
  failing: Sequence,
  caseOf: (sequence: Sequence) => Case,
  stillFails: (candidate: Case) => Promise<boolean>,
  maxChecks: number,
): Promise<Case> {
  const first = caseOf(failing);
  const sequences = new Map([[first.source, failing]]);
  const reduction: Reduction = {
    name: 'simplify the sequence',
    *candidates({source}) {
      for (const simpler of simplerSequences(sequences.get(source) ?? [])) {
        const candidate = caseOf(simpler).source;
        sequences.set(candidate, simpler);
        yield candidate;
      }
    },
  };
  const best = new BestCase(first, {reductions: [reduction], violations: () => []}, stillFails);
  best.maxChecks = maxChecks;
  try {
    await new Search(best).run([reduction]);
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
  }
  return best.current.testCase;
}
