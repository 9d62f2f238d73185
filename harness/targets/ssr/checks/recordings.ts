import {allReadyPlan, isPrerender, type RenderPlan} from '../plan.js';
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

/** The notes on why a boundary failed, which tell of whichever error came first. */
const REASON = / data-(?:dgst|hash|msg|c?stck|stack)="[^"]*"/g;
/** Each renderer hashes the place of a `useActionState` in its own way. */
const ACTION_KEY = /(name="\$ACTION_KEY" value="k)\w+/g;
const FAILED = /<!--\$!-->/g;

/** Whether the page's own data or code makes some boundary fail, whatever the schedule. */
export async function failsWhenAllReady({renders, plan}: Scenario): Promise<boolean> {
  return hasFailures(await renders.buffered()) || hasFailures(await renders.recording(allReadyPlan(plan)));
}

/** The buffered and the all-ready output, when the two ought to be equal. */
export async function comparableOutputs({renders, plan}: Scenario): Promise<[string, string] | undefined> {
  // `renderToString` has conventions of its own. Its page is compared by `dom`.
  if (plan.renderer === 'string') return undefined;
  const [buffered, allReady] = [await renders.buffered(), await renders.recording(allReadyPlan(plan))];
  if (!isComplete(buffered) || !isComplete(allReady) || buffered.aborted || allReady.aborted) return undefined;
  const outputs: [string, string] = [comparableHtml(buffered, plan), comparableHtml(allReady, plan)];
  // A fallback that throws is rendered only when its content has to wait. `dom` compares the rest of such a page.
  return outputs[0].match(FAILED)?.length === outputs[1].match(FAILED)?.length ? outputs : undefined;
}

export function comparableHtml(recording: RecordedResponse, {renderer}: RenderPlan): string {
  const whole = htmlOf(recording).replace(ACTION_KEY, '$1');
  const html = hasFailures(recording) ? whole.replace(REASON, '') : whole;
  // A prerender serves many requests, so it takes no nonce.
  return isPrerender(renderer) ? html.replace(/ nonce="[^"]*"/g, '') : html;
}
