import {listenToCounters} from '../../../../execution/in-page/counters.js';
import type {Pace, PageTrace} from '../protocol.js';
import {ChangeDetector} from './change-detector.js';
import {PageRecorder} from './page-recorder.js';

const EVENTS = `click dblclick auxclick contextmenu mousedown mouseup mousemove mouseover mouseout wheel scroll
  pointerdown pointerup pointermove pointerover pointerout touchstart touchmove touchend keydown keypress keyup
  input change select submit reset invalid copy cut paste compositionend focusin focusout toggle load error
  dragstart dragenter dragover dragleave drop dragend animationend transitionend play pause ended timeupdate`.split(
  /\s+/,
);
const COME_BY_THEMSELVES =
  /^(?:load|error|scroll|select|toggle|animation|transition|play|pause|ended|time)|(?:move|over|out)$/;
const SLOWING_MILLISECONDS = {least: 2, most: 30};
const WATCHER = Symbol.for('react-lockstep.watcher');

interface FiberRoot {
  containerInfo: Node | object;
  current: {actualDuration?: number};
}

/** Hears what tests do, whichever library they use: events from the document, and renders from React itself. */
export class Watcher {
  private recorder: PageRecorder | undefined;
  private Observer: typeof MutationObserver | undefined;
  private readonly leftovers = new Set<Node>();
  private readonly heard = new WeakSet<object>();

  /** Test files that are not isolated share their globals and their React, and so one watcher. */
  static start(pace: Pace): Watcher {
    const holder = globalThis as {[WATCHER]?: Watcher};
    const watcher = (holder[WATCHER] ??= new Watcher(pace));
    // Before the test file loads, so that its spies do not count our listeners.
    watcher.listenToPage();
    return watcher;
  }

  private constructor(private readonly pace: Pace) {
    listenToCounters();
    this.listenToReact();
    const {random} = Math;
    Math.random = () => {
      if (this.recorder) this.recorder.drewRandom = true;
      return random();
    };
  }

  begin(): void {
    this.recorder = this.newRecorder();
  }

  /** Tests that run at once share the page, so it says nothing about any one of them. */
  end({isConcurrent = false} = {}): PageTrace {
    const trace = (this.recorder ?? this.newRecorder()).finish();
    this.recorder = undefined;
    return isConcurrent ? {...trace, nodes: [], moments: [], errors: []} : trace;
  }

  private newRecorder(): PageRecorder {
    return new PageRecorder(this.leftovers, new ChangeDetector(this.Observer));
  }

  private listenTo(target: Node): boolean {
    if (this.heard.has(target)) return false;
    this.heard.add(target);
    const onEvent = (event: Event): void => {
      // In a browser, images load and transitions end in their own time.
      if (event.isTrusted && COME_BY_THEMSELVES.test(event.type)) return;
      if (!this.heard.has(event)) this.recorder?.act(event.type, event.target as Node | null);
      this.heard.add(event);
    };
    for (const type of EVENTS) target.addEventListener(type, onEvent, true);
    return true;
  }

  listenToPage(): void {
    if (typeof document === 'undefined' || !this.listenTo(document)) return;
    // Taken now, since a test may replace it. happy-dom's can lose its records.
    this.Observer = 'happyDOM' in window || /HappyDOM/.test(navigator.userAgent) ? undefined : window.MutationObserver;
    const onError = (event: Event): void => void this.recorder?.errors.add(String((event as ErrorEvent).error?.name));
    try {
      // Jest fails a test for an uncaught error only while nobody has called the window's own `addEventListener`.
      EventTarget.prototype.addEventListener.call(window, 'error', onError);
    } catch {
      // Under Vitest, `window` is no real EventTarget.
      window.addEventListener('error', onError);
    }
  }

  /** React tells its DevTools of a root's `render` and `unmount` before it acts, so we see a page before it is cleaned up. */
  private listenToReact(): void {
    const hook = {
      supportsFiber: true,
      renderers: new Map(),
      inject: () => 1,
      onCommitFiberUnmount(): void {},
      onCommitFiberRoot: (_id: number, root: FiberRoot) => this.pace.isSlowed && sleep(root.current.actualDuration),
      onScheduleFiberRoot: (_id: number, {containerInfo: container}: FiberRoot, element: unknown): void => {
        if (!('nodeType' in container)) return;
        if (!container.isConnected) this.listenTo(container);
        this.recorder?.use(container);
        this.recorder?.act(element === null ? 'unmount' : 'render', null);
      },
    };
    Object.assign(globalThis, {__REACT_DEVTOOLS_GLOBAL_HOOK__: hook});
  }
}

/** Needs no clock, which a test may have faked. A browser does not let its main thread sleep. */
function sleep(milliseconds = 0): void {
  const {least, most} = SLOWING_MILLISECONDS;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.min(most, Math.max(least, milliseconds || 0)));
  } catch {
    return;
  }
}
