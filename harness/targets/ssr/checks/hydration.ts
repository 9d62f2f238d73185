import {visible} from '../../../execution/text.js';
import type {ClientApp, ClientRender, Hydration} from '../browser/types.js';
import {bufferedPlan, type HydrateStep, type RenderPlan} from '../plan.js';
import {hasFailures} from '../server/server.js';
import type {PageRenders} from '../page-renders.js';
import {type ClientComparison, clientMismatch} from './client-view.js';
import {unexpectedError} from './hydration-errors.js';
import {treeFailure} from './page-diff.js';
import type {Check, Failure} from './types.js';

const MAX_MESSAGE_LINES = 40;

/** One hydrated page, and all that it is judged by. */
interface Hydrated {
  renders: PageRenders;
  site: ClientApp;
  step: HydrateStep;
  page: Hydration;
  reference: ClientRender;
  serverFailed: boolean;
  /** Whether the page may have changed before it was all hydrated. */
  updated: boolean;
}

/** Both pages hydrate without an error, keep the server's nodes, end equal to a client render, and respond to clicks. */
export const hydration: Check = {
  name: 'hydration',
  async run({renders, plan}) {
    const buffered = await failureOfPage(renders, bufferedPlan(renders.entry.keys, plan));
    const streamed = await failureOfPage(renders, plan);
    // What the buffered page gets wrong has nothing to do with streaming, whether or not the streamed page does too.
    return [
      ...(buffered ? [ofPage('buffered', buffered)] : []),
      ...(streamed && streamed.symptom !== buffered?.symptom ? [ofPage('streamed', streamed)] : []),
    ];
  },
};

function ofPage(name: string, failure: Failure): Failure {
  return {...failure, symptom: `the ${name} page ${failure.symptom}`, message: `the ${name} page ${failure.message}`};
}

async function failureOfPage(renders: PageRenders, plan: RenderPlan): Promise<Failure | undefined> {
  const [site, recording] = [await renders.site(), await renders.recording(plan)];
  const step = plan.steps.find(candidate => candidate.kind === 'hydrate');
  if (!site || !step) return undefined;
  // First, so that a page that cannot render at all is never blamed on hydration.
  const reference = await renders.clientRender(site);
  const page = (await renders.visit(plan))?.hydration;
  if (!page) return undefined;
  if (!page.quiet) return plainFailure('never comes to rest');
  const [serverFailed, updated] = [hasFailures(recording), renders.keywords.updates || page.earlyClicks.length > 0];
  const found = unexpectedError(page.errors, {serverFailed, updated, ownErrors: reference.errors});
  if (found) {
    const detail = found.error.message.split('\n').slice(0, MAX_MESSAGE_LINES).map(visible).join('\n');
    return {...plainFailure(`hydrates with ${found.how}`, detail), evidence: found.how};
  }
  const hydrated = {renders, site, step, page, reference, serverFailed, updated};
  return (await behaviourFailure(hydrated)) ?? nodeFailure(hydrated);
}

function nodeFailure({page, serverFailed, updated}: Hydrated): Failure | undefined {
  const replaced = updated ? [] : page.lost.length > 0 || serverFailed ? page.lost : page.made;
  if (replaced.length === 0) return undefined;
  return plainFailure("loses the server's nodes", `the client replaced ${replaced.map(tag => `<${tag}>`).join(' ')}`);
}

async function behaviourFailure(hydrated: Hydrated): Promise<Failure | undefined> {
  const {renders, site, page, reference} = hydrated;
  if (renders.keywords.keepsMismatches) return undefined;
  if (page.earlyClicks.length === 0) return failureAgainst(reference, hydrated);
  // We repeat early clicks in a client render by the index of the button, so the buttons must stay the same. And a click that races an effect may rightly see either state.
  if (renders.keywords.updates || !reference.buttonsStay || page.earlyClicks.some(({button}) => button === -1))
    return undefined;
  const replays: ClientRender[] = [];
  for (const heard of possiblyHeard(hydrated)) {
    const replayed = await renders.clientRender(site, heard);
    if (!replayed.buttonsStay || !failureAgainst(replayed, hydrated)) return undefined;
    replays.push(replayed);
  }
  // A page that differs for another reason must not be blamed for the clicks too.
  const closest = replays.find(replayed => showsSameTree(replayed, hydrated));
  const failure = failureAgainst(closest ?? replays[0] ?? reference, hydrated);
  if (!failure || closest || !showsSameTree(reference, hydrated)) return failure;
  const symptom = 'mishandles an early click';
  return {...failure, symptom, message: `${symptom}: ${failure.message}`};
}

function showsSameTree({atRest}: ClientRender, hydrated: Hydrated): boolean {
  const shown = hydrated.page.atRest;
  return !clientMismatch({...atRest, hoisted: [], resources: []}, {...shown, hoisted: []}, comparisonOf(hydrated));
}

/** React hydrates at once for a click when it can, and otherwise drops the click. This gives each list of clicks that the page may have handled, likeliest first. */
function possiblyHeard({renders, step, page, serverFailed}: Hydrated): number[][] {
  const canHydrateAtOnce = step.data === 'ready' && !renders.keywords.waits && !serverFailed;
  return page.earlyClicks.reduce<number[][]>(
    (lists, {button, reachable}) => [
      ...lists.map(list => [...list, button]),
      ...(canHydrateAtOnce && reachable ? [] : lists),
    ],
    [[]],
  );
}

function comparisonOf({renders, site, page, serverFailed, updated}: Hydrated): ClientComparison {
  return {
    identifierPrefix: site.entry.identifierPrefix,
    hasLeftovers: serverFailed || updated,
    hasLateOptions: page.made.includes('option') || renders.keywords.waits,
  };
}

function failureAgainst(reference: ClientRender, hydrated: Hydrated): Failure | undefined {
  const [{page}, how] = [hydrated, comparisonOf(hydrated)];
  const atRest = clientMismatch(reference.atRest, page.atRest, how);
  if (atRest)
    return treeFailure(`ends with other ${atRest.what} than a client render`, ['client render', 'hydrated'], atRest);
  const clicked = page.clicked === page.atRest ? undefined : clientMismatch(reference.clicked, page.clicked, how);
  return (
    clicked && treeFailure('responds to clicks otherwise than a client render', ['client render', 'hydrated'], clicked)
  );
}

function plainFailure(symptom: string, detail = symptom): Failure {
  return {symptom, message: symptom, detail, evidence: detail};
}
