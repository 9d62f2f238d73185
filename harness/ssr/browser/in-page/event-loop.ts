import {installClock} from '../../../runtime/in-page/clock.js';

/** Rounds of stylesheets that ask for more stylesheets. */
const MAX_ROUNDS = 50;
/** React may render again and again until a moment comes. So past this many tasks in a row, each one takes time. */
const INSTANT_TASKS = 50;
const TASK_MILLISECONDS = 20;

/** The page's tasks, timers and stylesheet loads, of which a schedule can hold the last two. */
export class EventLoop {
  holdsTimers = false;
  holdsStyles = false;
  /** False once the page has failed to run out of work. */
  quiet = true;
  private readonly clock = installClock();
  private readonly loaded = new WeakSet<Element>();

  private tasks = 0;

  constructor() {
    const post = this.clock.post.bind(this.clock);
    this.clock.post = task => {
      if (++this.tasks > INSTANT_TASKS) this.clock.now += TASK_MILLISECONDS;
      post(task);
    };
    // Nothing really loads. A browser's word that a load failed would come at a time that is not ours.
    const swallow = (event: Event): void => void (event.isTrusted && event.stopImmediatePropagation());
    for (const type of ['load', 'error']) document.addEventListener(type, swallow, true);
  }

  reset(): void {
    this.clock.reset();
    this.holdsTimers = this.holdsStyles = false;
    this.quiet = true;
  }

  /** Runs all that is not held. Stylesheets load before any timer, or React would give up waiting for them. */
  async idle(): Promise<void> {
    this.tasks = 0;
    for (let round = 0; round < MAX_ROUNDS && this.quiet; round++) {
      this.quiet = await this.clock.flush();
      if (this.loadStyles()) continue;
      if (this.holdsTimers) return;
      this.quiet &&= await this.clock.drain();
      if (!this.loadStyles()) return;
    }
  }

  private loadStyles(): boolean {
    if (this.holdsStyles) return false;
    const links = [...document.getElementsByTagName('link')].filter(link => !this.loaded.has(link));
    for (const link of links) {
      this.loaded.add(link);
      if (/^(?:stylesheet|preload)$/.test(link.rel)) link.dispatchEvent(new Event('load'));
    }
    return links.length > 0;
  }
}
