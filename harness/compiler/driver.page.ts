import type * as Events from './events.page.js';
import {type Perform, playFixture} from './in-page/play-fixture.js';
import {Recording} from './in-page/recording.js';
import {countRenders} from './in-page/render-count.js';
import {Stage} from './in-page/stage.js';
import type {Run, RunResult} from './trace.js';

let stage: Stage | undefined;

export async function play(run: Run): Promise<RunResult> {
  // That bundle is large, so only a case with `events` gets it, in a page of its own.
  const events = (globalThis as {lockstepEvents?: typeof Events}).lockstepEvents;
  const renders = events && countRenders();
  stage ??= new Stage(run.build);
  await stage.begin();
  const recording = new Recording(stage, run);
  const result = await recording.finish(() => playFixture(recording, events && performerOf(events)));
  return {...result, renders: renders?.() ?? 0};
}

function performerOf({performEvent, describeEvent}: typeof Events): Perform {
  return async event => {
    await performEvent(event, document.body);
    return describeEvent(event);
  };
}
