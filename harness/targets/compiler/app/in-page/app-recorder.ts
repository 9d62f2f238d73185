import type {AppGraph} from '../../../../execution/app/graph.js';
import type {Fixture} from '../../in-page/entry-point.js';
import {loadStep} from '../../in-page/load.js';
import type {RenderWatch} from '../../in-page/render-watch.js';
import {TraceRecorder} from '../../in-page/trace-recorder.js';
import type {Run} from '../../trace.js';
import type {AppRuntime} from './app-runtime.js';

/**
 * Every step takes this long, whatever timers ran in it. Otherwise an effect that the compiler rightly runs less often
 * would set fewer timers, and the two sides would tell different times.
 */
const STEP_MILLISECONDS = 10_007;

/** One run of a case of an app. */
export class AppRecorder extends TraceRecorder {
  override readonly isApp = true;

  constructor(
    override readonly runtime: AppRuntime,
    run: Run,
    private readonly watch: RenderWatch,
  ) {
    super(runtime, run);
  }

  override async step(...args: Parameters<TraceRecorder['step']>): Promise<void> {
    // The page is used again, so it is always unmounted.
    if (this.steps.length > (this.run.lastStep ?? Infinity) && args[0] !== 'unmount') return;
    this.runtime.clock.enterPeriod(this.steps.length * STEP_MILLISECONDS, STEP_MILLISECONDS);
    return super.step(...args);
  }

  override async beforeLoading(require: <T>(id: string) => T): Promise<void> {
    for (const id of (this.run.graph as AppGraph).awaited) {
      let failure: {error: unknown} | undefined = {error: new Error(`${id}: a top-level await never finishes`)};
      await loadStep(this, () => {
        const finished = require<{__lockstepFinished: Promise<void>}>(id).__lockstepFinished;
        finished.then(
          () => (failure = undefined),
          error => (failure = {error}),
        );
      });
      if (failure) await loadStep(this, () => raise(failure?.error));
    }
  }

  override afterLoading({watch, answers, handlers}: Pick<Fixture, 'watch' | 'answers' | 'handlers'>): void {
    this.watch.only = watch;
    this.runtime.server.use(answers, handlers);
  }
}

function raise(error: unknown): never {
  throw error;
}
