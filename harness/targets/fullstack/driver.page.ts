import {loadStep} from '../compiler/in-page/load.js';
import {Recording} from '../compiler/in-page/recording.js';
import {Stage} from '../compiler/in-page/stage.js';
import type {RunResult} from '../compiler/trace.js';
import {App} from './in-page/app.js';
import {Client} from './in-page/client.js';
import {serve} from './in-page/server.js';
import type {FullstackRun} from './types.js';

let stage: Stage | undefined;

export async function play(run: FullstackRun): Promise<RunResult> {
  stage ??= new Stage(run.build, ['react-dom/server.browser']);
  await stage.begin();
  const recording = new Recording(stage, run);
  const result = await recording.finish(() => playApp(recording, run));
  return {...result, renders: 0};
}

/**
 * The bytes are compared before anything hydrates. Where they are equal, a side's own HTML is the other's too, so
 * each side hydrates what the other sent.
 */
async function playApp(recording: Recording, {settlements}: FullstackRun): Promise<void> {
  // A copy of the modules for each, since `lazy` and contexts remember a render.
  const copies = await loadStep(recording, () => [0, 1, 2].map(() => App.exportsOf(recording)));
  const [streaming, buffering, browsing] = copies.map(copy => new App(recording, copy, settlements)) as [App, App, App];
  await serve(recording, streaming, 'streamed');
  const client = new Client(recording, browsing);
  await client.hydrate(await serve(recording, buffering, 'buffered'));
  await client.transitions();
  await client.reload();
  await client.mountAnew();
  await client.unmount();
}
