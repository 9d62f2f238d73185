// The browser's side of a check. The same bundle runs in jsdom and in Chromium.
import {firstLineOf} from '../../../case/errors.js';
import {installEnvironment, seedRandom} from '../../../execution/in-page/environment.js';
import {override} from '../../../execution/in-page/globals.js';
import {limitLoops} from '../../../execution/in-page/loops.js';
import {LOOP_LIMIT, MAX_CLICKS} from '../limits.js';
import type {HydrateStep} from '../plan.js';
import {Client} from './in-page/client.js';
import {ErrorLog} from './in-page/errors.js';
import {EventLoop} from './in-page/event-loop.js';
import {ReusedWindow} from './in-page/housekeeping.js';
import {fillJsdomGaps} from './in-page/jsdom-gaps.js';
import {whyNotHtml} from './in-page/nesting.js';
import {removeReleasedResources} from './in-page/released-resources.js';
import {ServerNodes, watchElementCreation} from './in-page/server-nodes.js';
import {stateOfPage} from './in-page/state.js';
import {stayOnPage, withoutLayout} from './in-page/surroundings.js';
import {shownButtons} from './in-page/walk.js';
import type {Behaviour, ClientApp, ClientRender, Hydration, Inspection, PageError, PageState, Site} from './types.js';

/** Not the server's, so that a page that renders a random number does not pass by luck. */
const RANDOM_SEED = 2;
const CLASSIC_SCRIPT = /^(?:(?:text|application)\/javascript)?$/i;

const loop = new EventLoop();
const log = new ErrorLog();
installEnvironment();
stayOnPage();
withoutLayout();
fillJsdomGaps();
watchElementCreation();
override(globalThis, {lockstepLibrary: {}});
seedRandom(RANDOM_SEED);
let loops = limitLoops(LOOP_LIMIT);
let housekeeping: ReusedWindow | undefined;
let client: Client | undefined;
let serverNodes: ServerNodes | undefined;

/** For jsdom, which cannot navigate: forgets the last page. */
export function emptyPage(): void {
  (housekeeping ??= new ReusedWindow()).emptyPage();
  loop.reset();
  log.clear();
  seedRandom(RANDOM_SEED);
  loops = limitLoops(LOOP_LIMIT);
  client = serverNodes = undefined;
}

export function isReusable(): boolean {
  client = serverNodes = undefined;
  loop.reset();
  return housekeeping?.isReusable() ?? true;
}

/** For jsdom, whose parser is ours. Unlike a real script, `eval` declares globals that can be deleted again. */
export function runInlineScript(script: HTMLScriptElement): void {
  if (!script.isConnected || script.hasAttribute('src') || !CLASSIC_SCRIPT.test(script.type.trim())) return;
  try {
    // oxlint-disable-next-line no-eval
    globalThis.eval(`${script.text}\n//# sourceURL=${location.href}`);
  } catch (error) {
    log.onUncaught(error, script.text);
  }
}

/** For Chromium, where a task of the lowest priority runs only when the parser has nothing left to do. */
export async function parserIdle(): Promise<DocumentReadyState> {
  for (let turn = 0; turn < 2; turn++)
    await Reflect.get(window, 'scheduler').postTask(() => {}, {priority: 'background'});
  return loop.parserState();
}

export function idle(): Promise<void> {
  return loop.idle();
}

export function hold(what: {holdsTimers?: boolean; holdsStyles?: boolean}): void {
  Object.assign(loop, what);
}

export function look(site: Site): PageState {
  return stateOfPage(site);
}

export function scriptErrors(): PageError[] {
  return log.errors.filter(({kind}) => kind === 'script');
}

export function hydrate(site: ClientApp, step: HydrateStep): void {
  serverNodes = new ServerNodes();
  try {
    client = new Client(site, log);
    client.hydrate(step);
  } catch (error) {
    log.add('uncaught', error);
  }
}

export function supply(keys: string[]): void {
  for (const key of keys) client?.resources.settle(key);
}

/** False when the page has no such button. */
export function clickEarly(index: number): boolean {
  const button = shownButtons()[index];
  if (!button) return false;
  serverNodes?.noteClick(button.element, button.inFallback);
  (button.element as HTMLElement).click?.();
  return true;
}

export async function finishHydration(site: Site): Promise<Hydration> {
  await loop.comeToRest();
  const nodes = (serverNodes as ServerNodes).report();
  return {...nodes, ...(await observe(site, true))};
}

/** The reference for hydration. `firstClicks` are the early clicks that the hydrated page may have heard. */
export async function renderOnClient(site: ClientApp, firstClicks: number[]): Promise<ClientRender> {
  const threw = await startClient(site, 'ready');
  const waits = client?.isWaiting() ?? false;
  removeReleasedResources();
  let buttonsStay = true;
  for (const index of firstClicks) buttonsStay = (await click(index)) && buttonsStay;
  const behaviour = await observe(site, buttonsStay);
  return {...behaviour, threw, waits};
}

/** Renders while the data arrives in `order`, so that fallbacks show too, and looks for HTML that no parser keeps. */
export async function inspectNesting(site: ClientApp, order: string[]): Promise<Inspection> {
  const threw = await startClient(site, 'late');
  let flaw = whyNotHtml();
  for (const key of order) {
    supply([key]);
    await loop.idle();
    flaw ??= whyNotHtml();
  }
  const [warning] = log.nestingWarnings;
  if (warning)
    flaw = `its HTML nesting is invalid: ${firstLineOf(warning).replace(/^Warning: validateDOMNesting\(\.\.\.\): /, '')}`;
  return {flaw, threw: threw ?? client?.threw};
}

/** The page after a render, after more time, and after a second render of the same modules. */
export async function renderTwice(site: ClientApp): Promise<PageState[]> {
  await startClient(site, 'ready');
  const first = stateOfPage(site);
  await loop.idle();
  const later = stateOfPage(site);
  client?.render('ready');
  await loop.idle();
  await loop.comeToRest();
  return [first, later, stateOfPage(site)];
}

/** Gives what the page threw, if anything. */
async function startClient(site: ClientApp, data: HydrateStep['data']): Promise<string | undefined> {
  try {
    client = new Client(site, log);
  } catch (error) {
    return firstLineOf(error);
  }
  client.render(data);
  await loop.idle();
  if (data === 'ready') await loop.comeToRest();
  return client.threw;
}

async function observe(site: Site, buttonsStayed: boolean): Promise<Behaviour> {
  const atRest = stateOfPage(site);
  let buttonsStay = buttonsStayed;
  let count = 0;
  for (; count < MAX_CLICKS && count < shownButtons().length; count++)
    buttonsStay = (await click(count)) && buttonsStay;
  return {
    atRest,
    clicked: count === 0 ? atRest : stateOfPage(site),
    buttonsStay: buttonsStay && count < MAX_CLICKS,
    errors: log.errors.filter(({kind}) => kind !== 'script'),
    quiet: await loop.comeToRest(),
    pageFault: loops.exceeded ? 'the page never ends on the client' : undefined,
  };
}

/** False when the click changed which buttons there are. */
async function click(index: number): Promise<boolean> {
  const before = shownButtons();
  (before[index]?.element as HTMLElement | undefined)?.click?.();
  await loop.idle();
  await loop.comeToRest();
  const after = shownButtons();
  return after.length === before.length && after.every(({element}, place) => element === before[place]?.element);
}
