import type {Call} from '../app/calls.js';
import type {FlightApp} from '../app/types.js';
import type {FlightPlan} from '../plan.js';
import type {ActionRequest, FlightRecording} from '../wire/types.js';
import type {FlightBrowser} from './browser.js';
import type {Clicked, HydratedView, PageView} from './types.js';

const MAX_CLICKS = 12;
const MAX_CALLS_PER_CLICK = 20;

/** A page that was hydrated, had its buttons clicked in turn, and was refreshed. */
export interface Visit {
  hydrated: HydratedView;
  clicks: Clicked[];
  refreshed: PageView;
  /** What the Flight server did for the calls and for the refresh. */
  answers: FlightRecording[];
  second?: FlightRecording;
}

/** The Flight server that a page talks to. */
export interface Origin {
  plan: FlightPlan;
  first: FlightRecording;
  second(): Promise<FlightRecording>;
  answer(request: ActionRequest): Promise<{calls: Call[]; response: FlightRecording}>;
}

export async function visitDirect(browser: FlightBrowser, app: FlightApp, html: string): Promise<Visit> {
  const hydrated = await browser.call('hydrateDirect', app, html);
  const clicks = await clickAll(browser, () => browser.call('takeDirectCalls'));
  return {hydrated, clicks, refreshed: await browser.call('refresh'), answers: []};
}

export async function visitFlight(
  browser: FlightBrowser,
  app: FlightApp,
  html: string,
  origin: Origin,
): Promise<Visit> {
  const hydrated = await browser.call('hydrateFlight', app, html, origin.plan, origin.first);
  const answers: FlightRecording[] = [];
  const clicks = await clickAll(browser, () => carryCalls(browser, origin, answers));
  const second = await origin.second();
  return {hydrated, clicks, refreshed: await browser.call('refresh', second), answers, second};
}

async function clickAll(browser: FlightBrowser, finishCalls: () => Promise<Call[]>): Promise<Clicked[]> {
  const clicks: Clicked[] = [];
  while (clicks.length < MAX_CLICKS && (await browser.call('click', clicks.length))) {
    clicks.push({calls: await finishCalls(), view: await browser.call('look')});
  }
  return clicks;
}

/** Takes each request of the page to the server and the answer back. Gives every call, also those that never got there. */
async function carryCalls(browser: FlightBrowser, origin: Origin, answers: FlightRecording[]): Promise<Call[]> {
  const heard = new Map<number, Call[]>();
  for (let count = 0; count < MAX_CALLS_PER_CLICK; count++) {
    const request = await browser.call('takeRequest');
    if (!request) break;
    const {calls, response} = await origin.answer(request);
    const fields = typeof request.body === 'string' ? 1 : request.body.length;
    heard.set(
      request.number,
      calls.map(call => ({...call, fields})),
    );
    answers.push(response);
    await browser.call('respond', request.number, response);
  }
  return (await browser.call('takeResults')).flatMap(({name, result}, number): Call[] => {
    const [own = {name}, ...nested] = heard.get(number) ?? [];
    return [{...own, result}, ...nested];
  });
}
