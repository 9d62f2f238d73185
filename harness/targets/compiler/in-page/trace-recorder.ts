import type * as React from 'react';
import {takeCovered} from '../../../execution/in-page/counters.js';
import {seedRandom} from '../../../execution/in-page/environment.js';
import {limitLoops, type LoopCount} from '../../../execution/in-page/loops.js';
import {type DomNode, snapshotChildren, snapshotElement} from '../../../execution/in-page/snapshot.js';
import type {Run, RunResult, Step, Trace} from '../trace.js';
import {instrumentReact, renumberIds} from './instrument-react.js';
import {CacheProbe} from './probes.js';
import type {PageRuntime} from './page-runtime.js';

const MAX_CLICKS = 20;
/** React's server and client word this differently, and the client writes its own only for an action that is new. */
const FORM_PLACEHOLDER = /javascript:throw new Error\('(?:A )?React form[^]*?'\)/g;

/** What a step shows beside the DOM. */
export type Shown = Pick<Step, 'value' | 'thrown'>;

/** Ends a run early. Its last step says why. */
export class Halt extends Error {}

/** The entry point is not what its author meant to write. */
export class BadEntryPoint extends Error {}

/** One run of one side: performs steps, lets the page come to rest, and notes what is there. */
export class TraceRecorder {
  readonly steps: Step[] = [];
  /** React as the case sees it. */
  readonly react: typeof React;
  shown: () => Shown = () => ({});
  /** Takes out of a snapshot's JSON what this target does not compare. */
  tidy = (dom: string): string => dom;
  /** Whether the case is loaded and run as part of an app. */
  readonly isApp: boolean = false;
  private readonly ids = new Map<string, string>();
  private readonly loops: LoopCount;
  private readonly probe: CacheProbe | undefined;
  private cacheMutated: boolean | undefined;

  constructor(
    readonly runtime: PageRuntime,
    readonly run: Run,
  ) {
    this.react = instrumentReact(runtime.react, runtime.runLog, this.ids);
    this.loops = limitLoops(run.loops);
    this.probe = run.probe && new CacheProbe(run.probe);
  }

  /** A fresh copy of the case's modules. */
  modules(react = this.react): <T>(id: string) => T {
    return this.runtime.registry.loadGraph(this.run.graph, this.probe?.modules(react) ?? {react});
  }

  /** For a driver that must act before the entry module loads, and before anything that it started goes on. */
  async beforeLoading(_require: <T>(id: string) => T): Promise<void> {}
  afterLoading(_entry: object): void {}

  /** `action` may give a fuller label. */
  async step(
    label: string,
    check: string,
    action: () => void | Promise<string | void>,
    {mayStayBusy = false} = {},
  ): Promise<void> {
    const {clock, registry} = this.runtime;
    // Anew for each step, so that an effect which is skipped does not shift all later numbers.
    seedRandom(this.steps.length);
    const detail = await action();
    this.runtime.isLate = true;
    const isQuiet = (await clock.drain()) || mayStayBusy;
    this.runtime.isLate = false;
    const halted = registry.exited ? 'exits the process' : this.loops.exceeded || !isQuiet ? 'never ends' : undefined;
    if (this.run.probe?.cache === 'watched' && this.steps.length <= this.run.probe.untilStep) {
      this.cacheMutated ||= this.probe?.sawMutation();
    }
    const fullLabel = detail ? `${label}, ${detail}` : label;
    this.steps.push({
      label: fullLabel,
      check,
      dom: this.tidy(JSON.stringify(this.snapshot()).replace(FORM_PLACEHOLDER, 'javascript:')),
      ...this.shown(),
      ...this.runtime.runLog.takeStep(),
      halted,
    });
    if (halted) throw new Halt();
  }

  /** Runs `update`, and the renders that it asks for, at once. */
  commit(update: () => void = () => {}): void {
    const {runLog, reactDom} = this.runtime;
    try {
      runLog.within('react', () => reactDom.flushSync(update));
    } catch (error) {
      runLog.uncaught(error, false);
    }
  }

  async clickButtons(label: string): Promise<void> {
    for (let index = 0; index < MAX_CLICKS; index++) {
      const button = document.getElementsByTagName('button')[index];
      if (!button) return;
      await this.step(`${label}, click ${index + 1}`, 'handler', () => {
        this.runtime.runLog.within('handler', () => button.dispatchEvent(clickOn(button)));
        this.commit();
      });
    }
  }

  /** Runs `script` to its end or to a halt, and gives all that was observed. */
  async finish(script: () => Promise<void>): Promise<Omit<RunResult, 'renders'>> {
    let failure: {error: unknown} | undefined;
    await script().catch(error => (failure = {error}));
    // Chromium reports an unhandled rejection in a task of its own.
    await this.runtime.clock.microtasks();
    const isClean = this.runtime.end();
    const error = failure?.error;
    if (failure && !(error instanceof Halt || error instanceof BadEntryPoint)) {
      if (isClean) throw error;
      this.steps.push({
        label: 'the run',
        check: 'render',
        dom: '[]',
        errors: [],
        logs: [],
        halted: 'breaks built-in objects',
      });
    }
    return {
      trace: this.trace(),
      badInput: error instanceof BadEntryPoint ? error.message : undefined,
      firstError: this.runtime.runLog.firstError,
      cacheMutated: this.cacheMutated,
      covered: takeCovered(),
      loopTurns: this.loops.turns,
      reusable: isClean && !failure,
    };
  }

  private trace(): Trace {
    const {effectLogs, lateLogs, lateErrors} = this.runtime.runLog;
    // An app may declare a component inside another, which is mounted anew less often once it is compiled. A new id
    // alone shows nobody anything, so there only what refers to what within one page is compared.
    const steps = this.isApp && this.ids.size > 0 ? this.steps.map(withRenumberedIds) : this.steps;
    const trace = {steps, effectLogs, lateLogs: [...lateLogs].sort(), lateErrors: [...lateErrors].sort()};
    return this.ids.size === 0 ? trace : withRenumberedIds(trace);
  }

  /** The case's own nodes, then portals, then what React hoisted into the head. */
  private snapshot(): DomNode[] {
    const {container} = this.runtime;
    if (!container.isConnected) return snapshotChildren(document);
    const nodes = snapshotChildren(container);
    const portals = snapshotChildren(document.body, element => element !== container);
    if (portals.length > 0) nodes.push({tag: 'body', attributes: {}, children: portals});
    // CSS-in-JS puts hundreds of rules there. Its class names are hashes of them, so the page shows any change.
    const keep = this.isApp ? (element: Element) => element.localName !== 'style' : undefined;
    const head = document.head.firstChild && snapshotElement(document.head, keep);
    if (head && (head.children.length > 0 || !this.isApp)) nodes.push(head);
    return nodes;
  }
}

function withRenumberedIds<T>(data: T): T {
  return JSON.parse(renumberIds(JSON.stringify(data))) as T;
}

/** An event, not `click()`, which a `<button>` inside SVG lacks. React itself ignores it on a disabled button. */
function clickOn(button: Element): Event {
  return new MouseEvent('click', {
    bubbles: true,
    cancelable: true,
    composed: true,
    view: button.ownerDocument.defaultView,
  });
}
