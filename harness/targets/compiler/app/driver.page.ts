import {beginSession, perform} from '../events/perform.js';
import {playFixture} from '../in-page/play-fixture.js';
import {watchRenders} from '../in-page/render-watch.js';
import type {Run, RunResult} from '../trace.js';
import {AppRecorder} from './in-page/app-recorder.js';
import {AppRuntime} from './in-page/app-runtime.js';
import {adaptReact17} from './in-page/react-17.js';

const watch = watchRenders();
let runtime: AppRuntime | undefined;

export async function play(run: Run): Promise<RunResult> {
  adaptReact17();
  runtime ??= new AppRuntime(run.build);
  await runtime.begin();
  Object.assign(watch, {renders: 0, showed: false, only: undefined});
  beginSession({onlyReachable: true});
  const recorder = new AppRecorder(runtime, run, watch);
  const result = await recorder.finish(() => playFixture(recorder, perform));
  return {...result, renders: watch.renders, showed: watch.showed, unanswered: [...runtime.server.unanswered]};
}
