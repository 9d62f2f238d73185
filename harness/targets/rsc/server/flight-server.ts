import {plannedError, type Resources} from '../../ssr/app/resources.js';
import {exportNameOf, manifestOf, Modules} from '../app/bundler.js';
import {type Call, CallLog} from '../app/calls.js';
import {ABORT_MESSAGE, digestOf, noteOf} from '../app/errors.js';
import {watchHints} from '../app/hints.js';
import {type Callable, dataFor, loadCase, type LoadedCase, ServerRegistry} from '../app/load.js';
import type {FlightApp} from '../app/types.js';
import {
  answerPlan,
  type Flavour,
  type FlightPlan,
  letsTimePass,
  type Mode,
  type PlannedStep,
  refreshPlan,
} from '../plan.js';
import {nameFunction} from '../values/album.js';
import type {ActionRequest, Field, FlightRecording} from '../wire/types.js';
import {Destination} from './destination.js';
import type {ServerLoop} from './loop.js';
import {type Renderers, startRender, type Started} from './renderers.js';
import {decodeArguments, type Decoders, formDataOf} from './replies.js';
import {watchedHooks} from './server-hooks.js';
import type {Submission} from './types.js';

/** Drains at the end of a plan, past which the stream is taken never to end. */
const MAX_DRAINS = 10_000;

interface ServerPackage extends Renderers, Decoders {
  registerClientReference(stub: Callable, id: string, exportName: string): unknown;
  registerServerReference(fn: Callable, id: string, exportName: string): Callable;
  createClientModuleProxy(id: string): Record<string, unknown>;
  createTemporaryReferenceSet(): unknown;
}

interface Run {
  started: Started;
  destination: Destination;
  resources?: Resources;
}

export function serverEntriesOf(flavour: Flavour): [server: string, prerender: string] {
  return [`react-server-dom-webpack/server.${flavour}`, `react-server-dom-webpack/static.${flavour}`];
}

/** A newly loaded Flight server with the case on it. It renders the page, renders it again, and answers calls. */
export class FlightServer {
  private readonly registry: ServerRegistry;
  private readonly flight: ServerPackage;
  private readonly loaded: LoadedCase;
  private readonly log: CallLog;
  private readonly functions = new Map<string, Callable>();
  /** Server functions are modules too, which a reply may name. They are never held. */
  private readonly functionModes: Mode[];
  private readonly modules: Modules;
  private recording = newRecording();

  constructor(
    private readonly loop: ServerLoop,
    private readonly app: FlightApp,
    private readonly plan: FlightPlan,
  ) {
    loop.reset();
    const registry = (this.registry = new ServerRegistry(app.build));
    this.functionModes = [
      ...plan.modes.filter(mode => mode === 'bundle async' || mode === 'bundle shared'),
      'bundle named',
    ];
    this.modules = new Modules(this.functions, this.functionModes);
    this.modules.install();
    // A hint that finds no request is passed on to here. The browser flavour finds none after an `await`, by design.
    watchHints(registry, () => plan.flavour === 'browser' && this.recording.hints.pop());
    const [server, prerender] = serverEntriesOf(plan.flavour);
    this.flight = {...registry.require<ServerPackage>(server), ...registry.require<object>(prerender)};
    watchHints(registry, hint => this.recording.hints.push(hint));
    this.log = new CallLog(app.errorFields);
    const react = watchedHooks(registry.reactForCase(), plan, () => this.recording);
    const mark = (side: string, name: string, fn: Callable): unknown =>
      side === 'client' ? this.clientReference(name) : this.serverReference(name, fn);
    this.loaded = loadCase(registry, app, mark, {react});
  }

  render(round: number): Promise<FlightRecording> {
    const plan = round === 0 ? this.plan : refreshPlan(this.plan);
    const recording = Object.assign(this.begin(), {isRender: true});
    let run: Run | undefined;
    const abort = (): void => {
      // Only the first render is aborted, so that a refresh never is.
      if (round > 0) return;
      recording.interrupted = true;
      run?.started.abort(plannedError(ABORT_MESSAGE));
    };
    const {data, resources} = dataFor(this.loaded, {round, ready: plan.ready, abort});
    const {createElement} = this.registry.require<{createElement: Callable}>('react');
    run = {...this.start(createElement(this.loaded.fn, {data}), plan), resources};
    return this.record(run, plan);
  }

  /** Decodes the arguments, calls the function, and renders what it returned or threw. */
  async answer(request: ActionRequest): Promise<{calls: Call[]; response: FlightRecording}> {
    this.begin();
    const options = this.loaded.options.temporaryReferences
      ? {temporaryReferences: this.flight.createTemporaryReferenceSet()}
      : {};
    const call = async (): Promise<unknown> => {
      const args = await decodeArguments(this.flight, this.plan, request, this.functionManifest(), options);
      return this.functions.get(request.id.split('#')[0] ?? '')?.(...args);
    };
    this.log.listen();
    let model: unknown = call();
    void (model as Promise<unknown>).then(
      result => (model = result),
      () => {},
    );
    await this.loop.idle();
    const calls = this.log.stop();
    const plan = answerPlan(this.plan);
    return {calls, response: await this.record(this.start(model, plan, options), plan)};
  }

  /** Takes a form as a browser posts it before hydration. */
  async submit(fields: Field[]): Promise<Submission> {
    this.begin();
    const [body, manifest] = [formDataOf(fields), this.functionManifest()];
    const submission: Submission = {calls: []};
    const post = async (): Promise<void> => {
      const action = await this.flight.decodeAction(body, manifest);
      submission.formState = await this.flight.decodeFormState(await action?.(), body, manifest);
    };
    this.log.listen();
    post().catch(error => (submission.error = noteOf(error)));
    await this.loop.idle();
    return Object.assign(submission, {calls: this.log.stop()});
  }

  private begin(): FlightRecording {
    this.modules.install();
    this.loop.reportTo((this.recording = newRecording()));
    return this.recording;
  }

  private functionManifest(): object {
    return manifestOf([...this.functions.keys()], this.functionModes);
  }

  private clientReference(name: string): unknown {
    if (this.plan.modes.includes('bundle proxy')) {
      // Such a reference throws by design when a promise asks for its `then`, which a case cannot know.
      const reference = this.flight.createClientModuleProxy(name)[name] as object;
      return new Proxy(reference, {get: (target, key) => (key === 'then' ? undefined : Reflect.get(target, key))});
    }
    const stub = (): never => {
      throw new TypeError(`${name} has 'use client', so the server cannot call it`);
    };
    return this.flight.registerClientReference(stub, name, exportNameOf(name, this.plan.modes));
  }

  private serverReference(name: string, fn: Callable): Callable {
    const reference = this.flight.registerServerReference((...args) => this.log.run(name, fn, args), name, name);
    nameFunction(reference, 'server function', name);
    this.functions.set(name, reference);
    return reference;
  }

  private start(model: unknown, plan: FlightPlan, options: object = {}): Run {
    const {recording} = this;
    const destination = new Destination(recording);
    const onError = (error: unknown): string => {
      recording.errors.push(noteOf(error));
      return digestOf(error);
    };
    const {identifierPrefix} = this.loaded.options;
    const manifest = manifestOf(this.app.modules, plan.modes);
    const started = startRender(this.flight, plan, destination, model, manifest, {
      ...options,
      identifierPrefix,
      onError,
    });
    if (!plan.steps.some(({kind}) => kind === 'pipe')) started.pipe();
    return {started, destination};
  }

  private async record(run: Run, {steps}: FlightPlan): Promise<FlightRecording> {
    const {loop, recording} = this;
    const idle = async (): Promise<void> => {
      if (!(await loop.idle())) recording.faults.push('the Flight server never runs out of work');
    };
    for (const [index, step] of steps.entries()) {
      if (step.kind === 'abort') await idle();
      loop.guarded(() => this.perform(step, run))();
      if (!letsTimePass(step)) {
        recording.writes.push([]);
        continue;
      }
      await (steps[index + 1]?.kind === 'abort now' ? loop.microtasks() : idle());
      for (let count = 0; step.kind === 'finish' && count < MAX_DRAINS && run.destination.drain(); count++)
        await idle();
      run.destination.endStep();
    }
    return recording;
  }

  private perform(step: PlannedStep, {started, destination, resources}: Run): void {
    if (step.kind === 'settle') settleInTurn(step, resources as Resources);
    else if (step.kind === 'backpressure') destination.capacity = step.bytes;
    else if (step.kind === 'drain') destination.drain();
    else if (step.kind === 'pipe') started.pipe();
    else if (step.kind === 'abort' || step.kind === 'abort now') {
      this.recording.interrupted ||= step.kind === 'abort now';
      started.abort(plannedError(ABORT_MESSAGE));
    }
  }
}

function settleInTurn({keys, gap}: Extract<PlannedStep, {kind: 'settle'}>, resources: Resources): void {
  const pause = {none: undefined, microtasks: queueMicrotask, tasks: setImmediate}[gap];
  const settleFrom = (index: number): void => {
    if (index === keys.length) return;
    resources.settle(keys[index] as string);
    if (pause) pause(() => settleFrom(index + 1));
    else settleFrom(index + 1);
  };
  settleFrom(0);
}

function newRecording(): FlightRecording {
  return {
    writes: [],
    errors: [],
    uncaught: [],
    faults: [],
    warnings: [],
    hints: [],
    interrupted: false,
    isRender: false,
  };
}
