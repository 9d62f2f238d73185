// The server: runs in a realm of its own, which has no DOM.
import type {Build} from '../../../case/types.js';
import {installClock} from '../../../execution/in-page/clock.js';
import {installEnvironment, seedRandom} from '../../../execution/in-page/environment.js';
import {override} from '../../../execution/in-page/globals.js';
import {limitLoops} from '../../../execution/in-page/loops.js';
import {watchGlobals} from '../../../execution/in-page/pristine.js';
import {Registry} from '../../../execution/in-page/registry.js';
import {defineStackTraceHook} from '../app/globals.js';
import {loadApp} from '../app/load.js';
import {plannedError, rejectionOf, Resources} from '../app/resources.js';
import type {App, Entry} from '../app/types.js';
import {LOOP_LIMIT} from '../limits.js';
import {isPipeStep, isPrerender, type RenderPlan, type PlannedStep} from '../plan.js';
import {renderers} from './renderers/index.js';
import type {Render} from './renderers/types.js';
import {describeError, Response} from './response.js';
import type {RecordedResponse} from './types.js';

const RANDOM_SEED = 1;
/** React's own default. */
const MAX_HEADERS_LENGTH = 2000;
/** Drains at the end of a plan, past which the stream is taken never to end. */
const MAX_DRAINS = 10_000;

interface Run {
  plan: RenderPlan;
  resources: Resources;
  response: Response;
  render: Render;
}

const clock = installClock();
installEnvironment();
defineStackTraceHook();
const registries = new Map<string, Registry>();
let current = new Response();

override(globalThis, {
  setImmediate: (task: (...args: unknown[]) => void, ...args: unknown[]) => clock.post(guarded(() => task(...args))),
  queueMicrotask: (task: () => void) => void Promise.resolve().then(guarded(task)),
});

let areGlobalsPristine: (() => boolean) | undefined;

/** Starts a case, which gets a newly loaded React. False when an earlier case changed this realm. */
export function begin(): boolean {
  registries.clear();
  limitLoops(LOOP_LIMIT);
  return (areGlobalsPristine ??= watchGlobals([]))();
}

export function describe(app: App): Entry {
  seedRandom(RANDOM_SEED);
  const {resources, options} = loadApp(registryFor(app.build, 'pipeable'), app);
  const keys = Object.keys(resources);
  const rejecting = keys.filter(key => rejectionOf(resources[key]) !== undefined);
  return {
    keys,
    rejecting,
    identifierPrefix: String(options['identifierPrefix'] ?? ''),
    bootstrap: bootstrapOf(options),
    scriptNonce: scriptNonceOf(options['nonce']),
    answersPost: options['formState'] != null,
    maxHeadersLength: options['onHeaders'] ? Number(options['maxHeadersLength'] ?? MAX_HEADERS_LENGTH) : undefined,
  };
}

function scriptNonceOf(nonce: unknown): string | undefined {
  const script = typeof nonce === 'string' ? nonce : (nonce as {script?: unknown} | undefined)?.script;
  return typeof script === 'string' && script !== '' ? script : undefined;
}

function bootstrapOf({
  bootstrapScriptContent,
  bootstrapScripts,
  bootstrapModules,
  importMap,
}: Record<string, unknown>): string[] {
  const scripts = [bootstrapScriptContent, bootstrapScripts, bootstrapModules, JSON.stringify(importMap)].flat();
  return scripts.filter(Boolean).map(script => String((script as {src?: string}).src ?? script));
}

/** `plan` holds server steps only. With `clientValues`, rejections give their message, as they do on the client. */
export async function render(app: App, plan: RenderPlan, clientValues: boolean): Promise<RecordedResponse> {
  clock.reset();
  seedRandom(RANDOM_SEED);
  const loops = limitLoops(LOOP_LIMIT);
  const registry = registryFor(app.build, plan.renderer);
  const run = start(registry, app, plan, clientValues);
  const {response} = run;
  // A leading `pipe` happens in `onShellReady`, in the middle of the first pass, as it does on most servers.
  if (!plan.steps[0] || !isPipeStep(plan.steps[0])) await idle(response);
  for (const step of plan.steps) {
    guarded(() => perform(step, run))();
    await idle(response);
    if (step.kind === 'finish') await drainForGood(response);
    if (guarded(() => response.closeIfDue())()) await idle(response);
    response.endStep();
  }
  if (loops.exceeded) response.recording.pageFault = 'the page never ends on the server';
  if (registry.exited) response.recording.pageFault = 'the page calls process.exit';
  return response.recording;
}

function registryFor(build: Build, renderer: string): Registry {
  const key = `${build} ${renderer === 'readable' || renderer === 'edge' ? renderer : 'node'}`;
  let registry = registries.get(key);
  if (!registry) registries.set(key, (registry = new Registry(build)));
  return registry;
}

function start(registry: Registry, app: App, plan: RenderPlan, clientValues: boolean): Run {
  const loaded = loadApp(registry, app);
  const resources = new Resources(loaded.resources, clientValues ? 'client' : 'server');
  resources.makeReady(plan.ready);
  const response = (current = new Response());
  const {signal, onHeaders: _ours, ...given} = loaded.options;
  const options = {
    ...given,
    ...(plan.allReady && {progressiveChunkSize: Infinity}),
    ...(plan.sendsHeaders && {onHeaders: response.onHeaders}),
  };
  if (given['formState'] != null && (plan.renderer === 'string' || isPrerender(plan.renderer)))
    response.recording.unsupported = 'a static render takes no formState';
  const render = renderers[plan.renderer]({registry, element: () => loaded.element(resources.data), options, response});
  const run = {plan, resources, response, render};
  // The page's own signal aborts any renderer, even from inside a component.
  if (signal instanceof AbortSignal) {
    const onAbort = guarded(() => abort(run));
    if (signal.aborted) onAbort();
    else signal.addEventListener('abort', onAbort);
  }
  return run;
}

function abort({response: {recording}, render}: Run): void {
  recording.aborted ||= recording.calls.onAllReady === 0;
  render.abort(plannedError('The render was aborted'));
}

function perform(step: PlannedStep, run: Run): void {
  const {plan, resources, response, render} = run;
  switch (step.kind) {
    case 'pipe':
      return response.pipeAt(plan.allReady ? 'onAllReady' : 'onShellReady');
    case 'pipe now':
      return response.pipeAt('once');
    case 'settle':
      return settle(step, resources);
    case 'backpressure':
      return response.limitTo(step.bytes);
    case 'drain':
      return response.drain();
    case 'resume':
      return render.resume?.();
    case 'resume prerender':
      return render.resumePrerender?.();
    case 'disconnect':
      return response.disconnect();
    case 'abort':
      return abort(run);
  }
}

function settle(step: Extract<PlannedStep, {kind: 'settle'}>, resources: Resources): void {
  const [key, ...keys] = step.keys;
  if (key === undefined) return;
  resources.settle(key);
  const next = (): void => settle({...step, keys}, resources);
  if (step.gap === 'none') next();
  // This microtask follows React's own reaction to the promise, so a task comes after the one that React posts.
  else queueMicrotask(step.gap === 'microtasks' ? next : () => clock.post(next));
}

async function drainForGood(response: Response): Promise<void> {
  for (let count = 0; response.isFull && count < MAX_DRAINS; count++) {
    guarded(() => response.drain())();
    await idle(response);
  }
}

async function idle({recording}: Response): Promise<void> {
  if (recording.quiet) recording.quiet = await clock.drain();
}

function guarded<T>(task: () => T): () => T | undefined {
  return () => {
    try {
      return task();
    } catch (error) {
      current.recording.uncaught.push(describeError(error));
      return undefined;
    }
  };
}
