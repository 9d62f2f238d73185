// The browser's side of a check. The same bundle runs in jsdom and in Chromium.
import {firstLineOf} from '../../../case/errors.js';
import type {UserStep} from '../../../case/schedule.js';
import {installEnvironment, seedRandom} from '../../../execution/in-page/environment.js';
import {override} from '../../../execution/in-page/globals.js';
import {limitLoops} from '../../../execution/in-page/loops.js';
import {LOOP_LIMIT} from '../limits.js';
import type {HydrateStep} from '../plan.js';
import {Client} from './in-page/client.js';
import {hoverableIn, lookOf} from './in-page/controls.js';
import {ErrorLog} from './in-page/errors.js';
import {EventLoop} from './in-page/event-loop.js';
import {ReusedWindow} from './in-page/housekeeping.js';
import {fillJsdomGaps} from './in-page/jsdom-gaps.js';
import {LivePage} from './in-page/live-page.js';
import {whyNotHtml} from './in-page/nesting.js';
import {watchElementCreation, whileRunning} from './in-page/origins.js';
import {removeReleasedResources} from './in-page/released-resources.js';
import {emptyReport} from './in-page/server-nodes.js';
import {stayOnPage, withoutLayout} from './in-page/surroundings.js';
import type {
  Behaviour,
  ClientApp,
  ClientRender,
  Excuse,
  Hydration,
  Inspection,
  PageError,
  PageState,
  Replay,
  Site,
  Violation,
} from './types.js';

/** Not the server's, so that a page that renders a random number does not pass by luck. */
const RANDOM_SEED = 2;
const CLASSIC_SCRIPT = /^(?:(?:text|application)\/javascript)?$/i;
const READY = {transition: false, data: 'ready'} as const;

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
let page = new LivePage(loop, log);

/** For jsdom, which cannot navigate: forgets the last page. */
export function emptyPage(): void {
  (housekeeping ??= new ReusedWindow()).emptyPage();
  loop.reset();
  log.clear();
  seedRandom(RANDOM_SEED);
  loops = limitLoops(LOOP_LIMIT);
  page = new LivePage(loop, log);
}

export function isReusable(): boolean {
  page = new LivePage(loop, log);
  loop.reset();
  return housekeeping?.isReusable() ?? true;
}

/** For jsdom, whose parser is ours. Unlike a real script, `eval` declares globals that can be deleted again. */
export function runInlineScript(script: HTMLScriptElement): void {
  if (!script.isConnected || script.hasAttribute('src') || !CLASSIC_SCRIPT.test(script.type.trim())) return;
  try {
    // oxlint-disable-next-line no-eval
    whileRunning(script, () => globalThis.eval(`${script.text}\n//# sourceURL=${location.href}`));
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
  return page.idle();
}

export function hold(what: {holdsTimers?: boolean; holdsStyles?: boolean}): void {
  Object.assign(loop, what);
}

export function hideTab(): void {
  loop.hideTab();
}

export function normalize(): void {
  document.normalize();
}

export function look(site: Site): PageState {
  return page.look(site);
}

export function faults(): {scriptErrors: PageError[]; violations: Violation[]} {
  return {scriptErrors: log.errors.filter(({kind}) => kind === 'script'), violations: page.watcher.violations};
}

export function hydrate(site: ClientApp, step: HydrateStep): void {
  try {
    page.client = new Client(site, log, page.watcher);
    page.client.hydrate(step);
  } catch (error) {
    log.add('uncaught', error);
  }
}

/** Starts a client render. Gives what the page's modules threw, if anything. */
export function render(site: ClientApp, how: Omit<HydrateStep, 'kind'>, atOnce = false): string | undefined {
  try {
    page.client = new Client(site, log, page.watcher);
  } catch (error) {
    return firstLineOf(error);
  }
  page.client.render(how, atOnce);
  return undefined;
}

export function supply(keys: string[]): void {
  for (const key of keys) page.client?.resources.settle(key);
}

/** False when the page has no such control. */
export function act(step: UserStep, hoverable: string[]): boolean {
  return page.user.act(step, hoverable);
}

export function update(transition: boolean): void {
  page.update(transition);
}

/** Lets the page come to rest, and uses it. */
export async function finish(site: Site): Promise<Behaviour> {
  await loop.comeToRest();
  const behaviour = await page.use(site);
  return {...behaviour, pageFault: loops.exceeded ? 'the page never ends on the client' : undefined};
}

export async function finishHydration(site: Site): Promise<Hydration> {
  const behaviour = await finish(site);
  return {...emptyReport(), ...page.watcher.serverNodes?.report, ...behaviour};
}

/** The reference: a client render that has all its data, and is then put through `replay`. */
export async function renderOnClient(site: ClientApp, replay: Replay): Promise<ClientRender> {
  if (replay.hidesTab) loop.hideTab();
  const isHurried = replay.actions[0]?.hurried ?? false;
  const failedToLoad = render(site, READY, isHurried);
  if (!isHurried) await page.rest();
  const threw = failedToLoad ?? page.client?.threw;
  const waits = !isHurried && (page.client?.isWaiting() ?? false);
  const hoverable = hoverableIn(page.watcher.commit).map(lookOf);
  removeReleasedResources();
  const met = replay.actions.length > 0 ? await page.replay(replay) : [];
  const behaviour = await finish(site);
  return {...behaviour, threw, waits, met, hoverable, violations: page.watcher.violations};
}

/** Renders while the data arrives in `order`, so that fallbacks show too, and looks for HTML that no parser keeps. */
export async function inspectNesting(site: ClientApp, order: string[]): Promise<Inspection> {
  const failedToLoad = render(site, {transition: false, data: 'late'});
  await loop.idle();
  let flaw = whyNotHtml();
  for (const key of order) {
    supply([key]);
    await loop.idle();
    flaw ??= whyNotHtml();
  }
  const [warning] = log.nestingWarnings;
  if (warning)
    flaw = `its HTML nesting is invalid: ${firstLineOf(warning).replace(/^Warning: validateDOMNesting\(\.\.\.\): /, '')}`;
  return {flaw, threw: failedToLoad ?? page.client?.threw};
}

/** The page after a render, after more time, and after a second render of the same modules. */
export async function renderTwice(site: ClientApp): Promise<{states: PageState[]; excuses: Excuse[]}> {
  render(site, READY);
  await page.rest();
  const first = page.look(site);
  await loop.idle();
  const later = page.look(site);
  page.client?.render(READY);
  await page.rest();
  return {states: [first, later, page.look(site)], excuses: page.watcher.excuses.all};
}
