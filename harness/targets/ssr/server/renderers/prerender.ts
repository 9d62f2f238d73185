import {plannedError} from '../../app/resources.js';
import type {PipeableStream, Render, RenderRequest, StartRender} from './types.js';

interface Prerendered {
  prelude: AsyncIterable<Uint8Array>;
  postponed?: object | null;
}

interface StaticServer {
  prerenderToNodeStream(element: unknown, options: object): Promise<Prerendered>;
}

interface ResumingServer {
  resumeToPipeableStream?(element: unknown, postponed: object, options: object): PipeableStream;
}

/** Prerenders until all is ready, or until `resume` stops it and a second render streams the rest. */
export const prerender: StartRender = request => {
  const {registry, element, options, response} = request;
  const {callbacks, recording} = response;
  if (registry.require<{version: string}>('react').version.startsWith('18.')) {
    recording.unsupported = 'prerender needs React 19';
    return {abort() {}};
  }
  const canResume = registry.require<ResumingServer>('react-dom/server.node').resumeToPipeableStream !== undefined;
  const controller = new AbortController();
  const pause = plannedError('The prerender was stopped');
  let resumed: Render | undefined;
  let abortReason: Error | undefined;
  registry
    .require<StaticServer>('react-dom/static.node')
    .prerenderToNodeStream(element(), {
      ...options,
      signal: controller.signal,
      onError: (error: unknown) => (error === pause ? undefined : callbacks.onError(error)),
      onBrowserBailout: callbacks.onBrowserBailout,
    })
    .then(async prerendered => {
      resumed = await send(prerendered, request);
      if (abortReason) resumed?.abort(abortReason);
    })
    .catch(callbacks.onShellError);
  return {
    resume() {
      if (canResume) controller.abort(pause);
      else recording.unsupported = 'resume needs React 19.2';
    },
    abort(reason) {
      abortReason = reason;
      if (resumed) resumed.abort(reason);
      else controller.abort(canResume ? pause : reason);
    },
  };
};

async function send({prelude, postponed}: Prerendered, request: RenderRequest): Promise<Render | undefined> {
  const {registry, element, options, response} = request;
  const chunks: Uint8Array[] = [];
  for await (const chunk of prelude) chunks.push(chunk);
  const server = registry.require<ResumingServer>('react-dom/server.node');
  // The postponed state is stored as JSON between the build and the request.
  const state: object | undefined = postponed ? JSON.parse(JSON.stringify(postponed)) : undefined;
  const rest = state && server.resumeToPipeableStream?.(element(), state, {...options, ...response.callbacks});
  response.connect(() => {
    for (const chunk of chunks) response.write(chunk);
    if (rest) rest.pipe(response);
    else response.end();
  });
  if (!rest) {
    response.callbacks.onShellReady();
    response.callbacks.onAllReady();
  }
  return rest;
}
