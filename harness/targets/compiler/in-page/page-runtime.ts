import type * as React from 'react';
import type * as ReactDom from 'react-dom';
import type * as ReactDomClient from 'react-dom/client';
import type {Build} from '../../../case/types.js';
import {installClock} from '../../../execution/in-page/clock.js';
import {listenToCounters} from '../../../execution/in-page/counters.js';
import {installEnvironment} from '../../../execution/in-page/environment.js';
import {override} from '../../../execution/in-page/globals.js';
import {Registry} from '../../../execution/in-page/registry.js';
import {ReusedContainer} from './housekeeping.js';
import {RunLog} from './run-log.js';
import {isRendering, skipOwnerStacks} from './react-internals.js';

const OTHER_CONSOLE_METHODS =
  `assert clear count countReset debug dir dirxml error group groupCollapsed groupEnd info table
  time timeEnd timeLog trace warn`.split(/\s+/);

/** Longer than anything that React waits for. */
const PAUSE_BETWEEN_RUNS = 600_000;

/** What lasts as long as the page: React, the clock and the container. Loading React again costs more than a run. */
export class PageRuntime {
  readonly clock = installClock();
  readonly registry: Registry;
  readonly react: typeof React;
  readonly reactDom: typeof ReactDom;
  readonly client: typeof ReactDomClient;
  readonly container = document.createElement('div');
  runLog = this.newRunLog();
  /** Set while timers run, whose errors cannot be tied to a step. */
  isLate = false;
  private readonly housekeeping: ReusedContainer;
  private earlierTime = 0;

  /** `renderers` are further modules of React that the driver will use. `extend` adds to the page's globals. */
  constructor(build: Build, renderers: string[] = [], extend?: () => void) {
    installEnvironment();
    extend?.();
    listenToCounters();
    hideFunctionText();
    hideEngineMessages();
    this.captureOutput();
    this.registry = new Registry(build);
    this.loadScheduler();
    const restore = this.markReactTasks();
    this.react = this.registry.require('react');
    this.reactDom = this.registry.require('react-dom');
    this.client = this.registry.require('react-dom/client');
    for (const id of renderers) this.registry.require(id);
    restore();
    skipOwnerStacks(this.react);
    // React adds its listeners once per container, and they must stay.
    this.client.createRoot(this.container).unmount();
    this.housekeeping = new ReusedContainer(this.container, [this.react, this.reactDom, this.client]);
  }

  async begin(): Promise<void> {
    await this.clock.flush();
    this.earlierTime += this.clock.now + PAUSE_BETWEEN_RUNS;
    this.clock.reset();
    this.runLog = this.newRunLog();
    this.housekeeping.prepare();
  }

  /** Whether another run may use this page. */
  end(): boolean {
    return this.housekeeping.tidy() && !this.registry.exited;
  }

  private newRunLog(): RunLog {
    return new RunLog(() => isRendering(this.react));
  }

  private captureOutput(): void {
    const log = (...values: unknown[]): void => this.runLog.log(values, () => callerOf(log));
    const silent = Object.fromEntries(OTHER_CONSOLE_METHODS.map(name => [name, () => {}]));
    override(globalThis, {console: {...silent, log}});
    // Stack traces differ between the sides.
    Error.stackTraceLimit = 0;
    window.addEventListener('error', event => {
      event.preventDefault();
      this.runLog.uncaught(event.error, this.isLate);
    });
    window.addEventListener('unhandledrejection', event => {
      event.preventDefault();
      this.runLog.uncaught(event.reason, true);
    });
    // A click may submit a form or follow a link, which jsdom ignores.
    (Reflect.get(window, 'navigation') as EventTarget | undefined)?.addEventListener('navigate', event => {
      if (!(event as {destination?: {sameDocument: boolean}}).destination?.sameDocument) event.preventDefault();
    });
  }

  /** A case's time starts at zero in every run. React's must go on: it remembers when it last showed a fallback. */
  private loadScheduler(): void {
    const {performance} = globalThis;
    override(globalThis, {performance: {now: () => this.earlierTime + this.clock.now}});
    this.registry.require('scheduler');
    override(globalThis, {performance});
  }

  /** React keeps the `queueMicrotask` that it finds when it loads, so its work can be told from the case's. */
  private markReactTasks(): () => void {
    const asReact = (task: () => void) => (): void => this.runLog.within('react', task);
    const post = this.clock.post.bind(this.clock);
    this.clock.post = task => post(asReact(task));
    const {queueMicrotask} = globalThis;
    override(globalThis, {queueMicrotask: (task: () => void) => queueMicrotask(asReact(task))});
    return () => override(globalThis, {queueMicrotask});
  }
}

function callerOf(callee: () => void): string {
  const holder = {stack: ''};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(holder, callee);
  Error.stackTraceLimit = limit;
  return /(\d+:\d+)\)?$/.exec(holder.stack)?.[1] ?? '';
}

/** A function that is turned into a string would show the compiler's output. */
function hideFunctionText(): void {
  const original = Function.prototype.toString;
  override(Function.prototype, {
    toString(this: unknown): string {
      const text = original.call(this);
      return text.endsWith('[native code] }') ? text : 'function () {}';
    },
  });
}

/** The engine's messages name variables, which the compiler renames. A caught error that is shown as text gives its class. */
function hideEngineMessages(): void {
  for (const {prototype, name} of [TypeError, ReferenceError]) override(prototype, {toString: () => name});
}
