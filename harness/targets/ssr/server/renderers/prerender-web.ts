import {type PrerenderApi, Prerendering} from './prerendering.js';
import type {StartRender} from './types.js';
import {type ReactStream, sendWebStream} from './web-stream.js';

interface ResumingServer {
  resume?(element: unknown, postponed: object, options: object): Promise<ReactStream>;
}

export const prerenderWeb: StartRender = request => {
  const {registry, element, response} = request;
  const {resume} = registry.require<ResumingServer>('react-dom/server.node');
  if (!resume) {
    response.recording.unsupported = 'prerender-web needs React 19.2';
    return {abort() {}};
  }
  const api: PrerenderApi = {
    ...registry.require<Omit<PrerenderApi, 'resume'>>('react-dom/static.node'),
    resume: (postponed, connect) => sendWebStream(options => resume(element(), postponed, options), request, connect),
  };
  return new Prerendering(api, request);
};
