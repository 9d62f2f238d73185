import {installClock} from '../../../../execution/in-page/clock.js';
import {override} from '../../../../execution/in-page/globals.js';

/** Rounds of stylesheets that ask for more stylesheets. */
const MAX_ROUNDS = 50;
/** React may render again and again until a moment comes. So past this many tasks in a row, each one takes time. */
const INSTANT_TASKS = 30;
const TASK_MILLISECONDS = 20;
/** React may also render again and again until some data comes. So past this many tasks, the schedule goes on and the rest wait for its next step. */
const TASKS_PER_STEP = 80;
/** Steps' worth of tasks that a page gets once it has everything. */
const FINAL_STEPS = 20;

/** The page's tasks, timers and stylesheet loads, of which a schedule can hold the last two. */
export class EventLoop {
  holdsTimers = false;
  holdsStyles = false;
  private readonly clock = installClock();
  private readonly post = this.clock.post.bind(this.clock);
  private readonly loaded = new WeakSet<Element>();
  private postponed: (() => void)[] = [];
  private tasks = 0;
  private isComplete = false;
  private isHidden = false;
  /** `readyState` as it would be if no stylesheet were held. */
  readonly parserState: () => DocumentReadyState;

  constructor() {
    const owner = Object.hasOwn(document, 'readyState') ? document : Document.prototype;
    this.parserState = Object.getOwnPropertyDescriptor(owner, 'readyState')?.get?.bind(
      document,
    ) as () => DocumentReadyState;
    Object.defineProperty(document, 'readyState', {get: () => this.readyState(), configurable: true});
    Object.defineProperties(document, {
      hidden: {get: () => this.isHidden, configurable: true},
      visibilityState: {get: () => (this.isHidden ? 'hidden' : 'visible'), configurable: true},
    });
    const {requestAnimationFrame} = window;
    override(window, {
      requestAnimationFrame: (callback: FrameRequestCallback) =>
        requestAnimationFrame(time => this.isHidden || callback(time)),
    });
    this.clock.post = task => {
      if (++this.tasks > INSTANT_TASKS) this.clock.now += TASK_MILLISECONDS;
      if (this.tasks > TASKS_PER_STEP) this.postponed.push(task);
      else this.post(task);
    };
    // Nothing really loads. A browser's word that a load failed would come at a time that is not ours.
    const swallow = (event: Event): void => void (event.isTrusted && event.stopImmediatePropagation());
    for (const type of ['load', 'error']) document.addEventListener(type, swallow, true);
  }

  reset(): void {
    this.clock.reset();
    this.holdsTimers = this.holdsStyles = this.isComplete = this.isHidden = false;
    this.postponed = [];
    this.tasks = 0;
  }

  /** No animation frame comes from now on, not even one that was asked for earlier. */
  hideTab(): void {
    this.isHidden = true;
    document.dispatchEvent(new Event('visibilitychange', {bubbles: true}));
  }

  microtasks(): Promise<void> {
    return this.clock.microtasks();
  }

  /** Runs all that is not held. Stylesheets load before any timer, or React would give up waiting for them. */
  async idle(): Promise<void> {
    this.tasks = 0;
    for (const task of this.postponed.splice(0)) this.post(task);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      await this.clock.flush();
      if (this.loadStyles()) continue;
      if (this.holdsTimers) return;
      await this.clock.drain();
      if (!this.loadStyles()) return;
    }
  }

  /** Runs what earlier steps left over. False when the page never runs out of work. */
  async comeToRest(): Promise<boolean> {
    for (let step = 0; step < FINAL_STEPS && this.postponed.length > 0; step++) await this.idle();
    return this.postponed.length === 0;
  }

  /** A document is not complete until its stylesheets have loaded. React 19.1 gives up on a boundary when it is. */
  private readyState(): DocumentReadyState {
    if (this.parserState() === 'loading') return 'loading';
    this.isComplete ||=
      this.parserState() === 'complete' && !this.unloadedLinks().some(link => link.rel === 'stylesheet');
    return this.isComplete ? 'complete' : 'interactive';
  }

  unloadedLinks(): HTMLLinkElement[] {
    return [...document.getElementsByTagName('link')].filter(link => !this.loaded.has(link));
  }

  private loadStyles(): boolean {
    if (this.holdsStyles) return false;
    const links = this.unloadedLinks();
    for (const link of links) {
      this.loaded.add(link);
      if (/^(?:stylesheet|preload)$/.test(link.rel)) link.dispatchEvent(new Event('load'));
    }
    return links.length > 0;
  }
}
