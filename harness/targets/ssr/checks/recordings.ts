import {allReadyPlan, type Plan} from '../plan.js';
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
  if (!isFlawless(buffered) || !isFlawless(allReady)) return undefined;
  return [comparableHtml(buffered, plan), comparableHtml(allReady, plan)];
}

export function comparableHtml(recording: Recording, {renderer}: Plan): string {
  const html = htmlOf(recording);
  // A prerender serves many requests, so it takes no nonce.
  return renderer === 'prerender' ? html.replace(/ nonce="[^"]*"/g, '') : html;
}
