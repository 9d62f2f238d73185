import {type Perform, playFixture} from './in-page/play-fixture.js';
import {Recording} from './in-page/recording.js';
import {watchRenders} from './in-page/render-watch.js';
import {Stage} from './in-page/stage.js';
import type {Run, RunResult} from './trace.js';

/** The exports of events.page.ts. It is large, so only a case with `events` gets it, in a page of its own. */
interface Events {
  perform: Perform;
}

let stage: Stage | undefined;

export async function play(run: Run): Promise<RunResult> {
  const events = (globalThis as {lockstepEvents?: Events}).lockstepEvents;
  const watch = events && watchRenders();
  stage ??= new Stage(run.build);
  await stage.begin();
  const recording = new Recording(stage, run);
  const result = await recording.finish(() => playFixture(recording, events?.perform));
  return {...result, renders: 0, ...watch};
}
