import {installClock} from '../../../execution/in-page/clock.js';
import {installEnvironment} from '../../../execution/in-page/environment.js';
import {override} from '../../../execution/in-page/globals.js';
import {listenToConsole, noteOf} from '../app/errors.js';
import type {NotedError} from '../app/types.js';

type Task = (...args: unknown[]) => void;

interface AsyncHooks {
  AsyncLocalStorage: unknown;
  AsyncResource: {bind(task: Task): Task};
}

/** Where the trouble of the work at hand is written down. */
export interface Trouble {
  uncaught: NotedError[];
  warnings: string[];
}

/** The server's tasks, on our clock. */
export class ServerLoop {
  private readonly clock = installClock();
  private trouble: Trouble = {uncaught: [], warnings: []};

  constructor({AsyncLocalStorage, AsyncResource}: AsyncHooks) {
    installEnvironment();
    const {clock} = this;
    const [post, schedule] = [clock.post.bind(clock), clock.schedule.bind(clock)];
    // As in Node, a task runs in the async context of the code that posted it.
    clock.post = task => post(AsyncResource.bind(this.guarded(task)));
    clock.schedule = (task, ...rest) => schedule(AsyncResource.bind(this.guarded(task)), ...rest);
    override(performance, {timeOrigin: 0});
    override(globalThis, {
      AsyncLocalStorage,
      setImmediate: (task: Task, ...args: unknown[]) => clock.post(() => task(...args)),
      queueMicrotask: (task: Task) => void Promise.resolve().then(this.guarded(task)),
    });
  }

  /** Forgets what earlier work left waiting, and the wrappers that it put on the console. */
  reset(): void {
    this.clock.reset();
    listenToConsole(format => this.trouble.warnings.push(format));
  }

  reportTo(trouble: Trouble): void {
    this.trouble = trouble;
  }

  hearUncaught(error: unknown): void {
    this.trouble.uncaught.push(noteOf(error));
  }

  /** False when the work never ends. */
  idle(): Promise<boolean> {
    return this.clock.drain();
  }

  microtasks(): Promise<void> {
    return this.clock.microtasks();
  }

  guarded(task: Task): () => void {
    return () => {
      try {
        task();
      } catch (error) {
        this.hearUncaught(error);
      }
    };
  }
}
