import {loadStep} from '../compiler/in-page/load.js';
import {TraceRecorder} from '../compiler/in-page/trace-recorder.js';
import {PageRuntime} from '../compiler/in-page/page-runtime.js';
import type {RunResult} from '../compiler/trace.js';
import {defineStackTraceHook} from '../ssr/app/globals.js';
import {fillJsdomGaps} from '../ssr/browser/in-page/jsdom-gaps.js';
import {App} from './in-page/app.js';
import {Client} from './in-page/client.js';
import {serve} from './in-page/server.js';
import type {FullstackRun} from './types.js';

// Before the runtime notes what the globals are. Pages hold MathML, selects and stylesheets, as those of `ssr` do.
fillJsdomGaps();
defineStackTraceHook();
let runtime: PageRuntime | undefined;

export async function play(run: FullstackRun): Promise<RunResult> {
  runtime ??= new PageRuntime(run.build, ['react-dom/server.browser']);
  await runtime.begin();
  const recorder = new TraceRecorder(runtime, run);
  const result = await recorder.finish(() => playApp(recorder, run));
  return {...result, renders: 0};
}

/**
 * The bytes are compared before anything hydrates. Where they are equal, a side's own HTML is the other's too, so
 * each side hydrates what the other sent.
 */
async function playApp(recorder: TraceRecorder, {settlements}: FullstackRun): Promise<void> {
  // A copy of the modules for each, since `lazy` and contexts remember a render.
  const copies = await loadStep(recorder, () => [0, 1, 2].map(() => App.exportsOf(recorder)));
  const [streaming, buffering, browsing] = copies.map(copy => new App(recorder, copy, settlements)) as [App, App, App];
  await serve(recorder, streaming, 'streamed');
  const client = new Client(recorder, browsing);
  await client.hydrate(await serve(recorder, buffering, 'buffered'));
  await client.transitions();
  await client.reload();
  await client.mountAnew();
  await client.unmount();
}
