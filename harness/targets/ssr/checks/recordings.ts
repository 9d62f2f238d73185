import {allReadyPlan, type RenderPlan} from '../plan.js';
import {hasFailures, htmlOf, isComplete} from '../server/server.js';
import type {RecordedResponse} from '../server/types.js';
import type {Scenario} from './types.js';

export type OutputName = 'buffered' | 'streamed' | 'all-ready';

/** Every server render of a scenario. */
export async function recordingsOf({renders, plan}: Scenario): Promise<[OutputName, RecordedResponse][]> {
  return [
    ['buffered', await renders.buffered()],
    ['streamed', await renders.recording(plan)],
    ['all-ready', await renders.recording(allReadyPlan(plan))],
  ];
}

export function isFlawless(recording: RecordedResponse): boolean {
  return isComplete(recording) && !hasFailures(recording);
}

/** The buffered and the all-ready output, when the two ought to be equal. */
export async function comparableOutputs({renders, plan}: Scenario): Promise<[string, string] | undefined> {
  // `renderToString` has conventions of its own. Its page is compared by `dom`.
  if (plan.renderer === 'string') return undefined;
  const [buffered, allReady] = [await renders.buffered(), await renders.recording(allReadyPlan(plan))];
  if (!isFlawless(buffered) || !isFlawless(allReady)) return undefined;
  return [comparableHtml(buffered, plan), comparableHtml(allReady, plan)];
}

export function comparableHtml(recording: RecordedResponse, {renderer}: RenderPlan): string {
  const html = htmlOf(recording);
  // A prerender serves many requests, so it takes no nonce.
  return renderer === 'prerender' ? html.replace(/ nonce="[^"]*"/g, '') : html;
}
