import {visible} from '../../../execution/text.js';
import type {ClientApp, Hydration, Loss, PageError} from '../browser/types.js';
import {bufferedPlan, type RenderPlan} from '../plan.js';
import {hasFailures} from '../server/server.js';
import type {PageRenders} from '../page-renders.js';
import {failureAgainstClient} from './against-client.js';
import {type Excuses, unexpectedError} from './hydration-errors.js';
import {ofPage, plainFailure} from './page-diff.js';
import {accountsOf} from './replays.js';
import type {Check, Failure} from './types.js';

const MAX_MESSAGE_LINES = 40;
const STRAY_RADIO = /Mixing React and non-React radio|React error #90\b/;

const LOSSES: Record<Loss['to'], Pick<Failure, 'symptom' | 'conclusive' | 'added'>> = {
  hydration: {symptom: "loses the server's nodes"},
  transition: {symptom: "loses the server's nodes to a transition that could have waited", added: true},
  fallback: {symptom: 'replaces the fallback of browser-only content by an equal one', conclusive: true, added: true},
  'inner HTML': {symptom: 'writes inner HTML again though it has not changed', conclusive: true, added: true},
};

/** Both pages hydrate without an error, keep the server's nodes, and end and behave as a client render does. */
export const hydration: Check = {
  name: 'hydration',
  async run({renders, plan}) {
    const buffered = await failuresOfPage(renders, bufferedPlan(renders.entry.keys, plan));
    const streamed = await failuresOfPage(renders, plan);
    // What the buffered page gets wrong has nothing to do with streaming, whether or not the streamed page does too.
    const own = streamed.filter(({symptom}) => !buffered.some(other => other.symptom === symptom));
    return [
      ...buffered.map(failure => ofPage('the buffered page', failure)),
      ...own.map(failure => ofPage('the streamed page', failure)),
    ];
  },
};

/** The first thing that goes wrong, since the rest follows from it, and any loss that leads to nothing else. */
async function failuresOfPage(renders: PageRenders, plan: RenderPlan): Promise<Failure[]> {
  const site = await renders.site();
  if (!site || !plan.steps.some(step => step.kind === 'hydrate')) return [];
  // First, so that a page that cannot render at all is never blamed on hydration.
  await renders.clientRender(site);
  const page = (await renders.visit(plan))?.hydration;
  if (!page) return [];
  if (!page.quiet) return [plainFailure('never comes to rest')];
  const losses = page.losses.map(lossFailure);
  const failure = await firstFailure(
    renders,
    site,
    plan,
    page,
    losses.find(({conclusive}) => !conclusive),
  );
  return [...(failure ? [failure] : []), ...losses.filter(({conclusive}) => conclusive)];
}

async function firstFailure(
  renders: PageRenders,
  site: ClientApp,
  plan: RenderPlan,
  page: Hydration,
  loss: Failure | undefined,
): Promise<Failure | undefined> {
  const serverFailed = hasFailures(await renders.recording(plan));
  const {errors, laterErrors} = await renders.clientRender(site, accountsOf(page.interactions, false)[0]?.replay);
  const ownErrors = [...errors, ...laterErrors];
  const excuses = {
    unfinished: serverFailed ? page.unfinished : 0,
    outrun: page.outrun,
    hasCaught: page.hasCaught,
    ownErrors,
  };
  const early = errorFailure(page.errors, excuses);
  if (early) return early;
  const how = {
    identifierPrefix: site.entry.identifierPrefix,
    hasLeftovers: serverFailed || page.dropped > 0,
    skipsContent: page.dropped > 0 || page.interactions.length > 0,
  };
  const isTabHidden = plan.steps.some(({kind}) => kind === 'hide tab');
  const behaviour = await failureAgainstClient({renders, site, page, name: 'hydrated', how, isTabHidden});
  if (behaviour && !behaviour.added) return behaviour;
  const later = errorFailure(page.laterErrors, excuses);
  return loss ?? (later && {...later, added: true}) ?? behaviour;
}

function errorFailure(errors: PageError[], excuses: Excuses): Failure | undefined {
  const found = unexpectedError(errors, excuses);
  if (!found) return undefined;
  const detail = found.error.message.split('\n').slice(0, MAX_MESSAGE_LINES).map(visible).join('\n');
  if (STRAY_RADIO.test(detail))
    return {
      ...plainFailure('throws for a radio button that React has not adopted', detail),
      evidence: '',
      conclusive: true,
    };
  return {...plainFailure(`hydrates with ${found.how}`, detail), evidence: found.how};
}

function lossFailure({to, tags}: Loss): Failure {
  const detail = `the client replaced ${tags.map(tag => `<${tag}>`).join(' ') || 'text'}`;
  return {...plainFailure(LOSSES[to].symptom, detail), ...LOSSES[to]};
}
