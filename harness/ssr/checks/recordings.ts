import {allReadyPlan} from '../plan.js';
import {hasFailures, htmlOf, isComplete} from '../server/server.js';
import type {Recording} from '../server/types.js';
import type {Trial} from './types.js';

export type OutputName = 'buffered' | 'streamed' | 'all-ready';

/** Every server render of a trial. */
export async function recordingsOf({study, plan}: Trial): Promise<[OutputName, Recording][]> {
  return [
    ['buffered', await study.buffered()],
    ['streamed', await study.recording(plan)],
    ['all-ready', await study.recording(allReadyPlan(plan))],
  ];
}

export function isFlawless(recording: Recording): boolean {
  return isComplete(recording) && !hasFailures(recording);
}

/** The buffered and the all-ready output, when the two ought to be equal. */
export async function comparableOutputs({study, plan}: Trial): Promise<[string, string] | undefined> {
  // `renderToString` has conventions of its own. Its page is compared by `dom`.
  if (plan.renderer === 'string') return undefined;
  const [buffered, allReady] = [await study.buffered(), await study.recording(allReadyPlan(plan))];
  return isFlawless(buffered) && isFlawless(allReady) ? [htmlOf(buffered), htmlOf(allReady)] : undefined;
}
