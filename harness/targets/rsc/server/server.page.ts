// The server: runs in a realm of its own, which has no DOM.
import {seedRandom} from '../../../execution/in-page/environment.js';
import {override} from '../../../execution/in-page/globals.js';
import {type LoopCount, limitLoops} from '../../../execution/in-page/loops.js';
import {watchGlobals} from '../../../execution/in-page/pristine.js';
import {Registry} from '../../../execution/in-page/registry.js';
import {defineStackTraceHook} from '../../ssr/app/globals.js';
import {LOOP_LIMIT} from '../../ssr/limits.js';
import {loadCase, ServerRegistry} from '../app/load.js';
import type {FlightApp} from '../app/types.js';
import type {FlightPlan} from '../plan.js';
import type {Wire} from '../wire/types.js';
import {FlightServer} from './flight-server.js';
import {DirectServer, renderThroughFlight} from './html.js';
import {inspect} from './inspection.js';
import {ServerLoop} from './loop.js';
import type {HtmlRender, Inspection} from './types.js';

/** What this page sets for each piece of work. A case that changed anything else must not pass the realm on. */
const OWN_GLOBALS = [
  '__webpack_require__',
  '__webpack_chunk_load__',
  '__webpack_get_script_filename__',
  'lockstepMark',
];

const loop = new ServerLoop(new Registry('production').require('async_hooks'));
defineStackTraceHook();
const realConsole = console;
let areGlobalsPristine: (() => boolean) | undefined;
let loops: LoopCount;

/** Starts a case. False when an earlier case changed this realm. */
export function begin(): boolean {
  loops = limitLoops(LOOP_LIMIT);
  seedRandom(1);
  override(globalThis, {console: realConsole, ...Object.fromEntries(OWN_GLOBALS.map(name => [name, undefined]))});
  const isPristine = (areGlobalsPristine ??= watchGlobals([]))();
  override(globalThis, {console: {}});
  return isPristine;
}

export function loopsForEver(): boolean {
  return loops.exceeded;
}

export function hearUncaught(error: unknown): void {
  loop.hearUncaught(error);
}

export function describe(app: FlightApp): {keys: string[]; temporaryReferences: boolean} {
  loop.reset();
  const registry = new ServerRegistry(app.build);
  const {resources, options} = loadCase(registry, app, (_side, _name, fn) => fn, {react: registry.reactForCase()});
  return {keys: Object.keys(resources), temporaryReferences: Boolean(options.temporaryReferences)};
}

export function inspectTree(app: FlightApp): Promise<Inspection> {
  return inspect(loop, app);
}

export function directServer(app: FlightApp, settled?: string[]): DirectServer {
  return new DirectServer(loop, app, settled);
}

export function flightServer(app: FlightApp, plan: FlightPlan): FlightServer {
  return new FlightServer(loop, app, plan);
}

export function renderWire(app: FlightApp, plan: FlightPlan, wire: Wire, formState?: unknown): Promise<HtmlRender> {
  return renderThroughFlight(loop, app, plan, wire, formState);
}
