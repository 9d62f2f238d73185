import {type Perform, playFixture} from './in-page/play-fixture.js';
import {TraceRecorder} from './in-page/trace-recorder.js';
import {watchRenders} from './in-page/render-watch.js';
import {PageRuntime} from './in-page/page-runtime.js';
import type {Run, RunResult} from './trace.js';

/** The exports of events.page.ts. It is large, so only a case with `events` gets it, in a page of its own. */
interface Events {
  perform: Perform;
}

let runtime: PageRuntime | undefined;

export async function play(run: Run): Promise<RunResult> {
  const events = (globalThis as {lockstepEvents?: Events}).lockstepEvents;
  const watch = events && watchRenders();
  runtime ??= new PageRuntime(run.build);
  await runtime.begin();
  const recorder = new TraceRecorder(runtime, run);
  const result = await recorder.finish(() => playFixture(recorder, events?.perform));
  return {...result, renders: 0, ...watch};
}
