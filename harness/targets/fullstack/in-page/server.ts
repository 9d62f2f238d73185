import type * as ReactDomServer from 'react-dom/server';
import type * as React from 'react';
import type {TraceRecorder} from '../../compiler/in-page/trace-recorder.js';
import {withoutErrorTexts} from '../html.js';
import type {App} from './app.js';

/** Renders on the server as one step. Gives the HTML, unless the shell failed or the stream never ended. */
export async function serve(
  recorder: TraceRecorder,
  app: App,
  how: 'streamed' | 'buffered',
): Promise<string | undefined> {
  const response = {html: '', ended: false};
  const controller = new AbortController();
  const {clock} = recorder.runtime;
  recorder.shown = () => ({
    value: withoutErrorTexts(response.html),
  });
  await recorder.step(`the ${how} HTML`, 'bytes', async () => {
    const resources = app.resources('server');
    resources.makeReady(how === 'buffered' ? app.keys : app.settlements.ready);
    const element = app.element(app.renders[0] ?? {}, resources.data);
    const options = {
      ...app.options,
      signal: controller.signal,
      ...(how === 'buffered' && {progressiveChunkSize: Infinity}),
    };
    // An error in the shell has been reported through `onError` too.
    render(recorder, element, options, how === 'buffered', response).catch(() => {});
    for (const group of how === 'buffered' ? [] : app.groups()) {
      await clock.drain();
      for (const key of group) resources.settle(key);
    }
  });
  const html = response.ended ? response.html : undefined;
  if (!response.ended) controller.abort();
  return html;
}

async function render(
  {runtime}: TraceRecorder,
  element: React.ReactNode,
  options: {signal: AbortSignal},
  waitsForAll: boolean,
  response: {html: string; ended: boolean},
): Promise<void> {
  const {runLog, registry} = runtime;
  const onError = (error: unknown): void => void (options.signal.aborted || runLog.uncaught(error, false));
  const server = registry.require<typeof ReactDomServer>('react-dom/server.browser');
  const stream = await runLog.within('react', () => server.renderToReadableStream(element, {...options, onError}));
  stream.allReady.catch(() => {});
  if (waitsForAll) await stream.allReady;
  const [reader, decoder] = [stream.getReader(), new TextDecoder()];
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    response.html += decoder.decode(read.value, {stream: true});
  }
  response.ended = true;
}
