import {type PrerenderApi, Prerendering} from './prerendering.js';
import type {PipeableStream, StartRender} from './types.js';

interface StaticServer {
  prerenderToNodeStream: PrerenderApi['prerender'];
  resumeAndPrerenderToNodeStream: PrerenderApi['resumeAndPrerender'];
}

interface ResumingServer {
  resumeToPipeableStream(element: unknown, postponed: object, options: object): PipeableStream;
}

export const prerender: StartRender = request => {
  const {registry, element, options, response} = request;
  if (registry.require<{version: string}>('react').version.startsWith('18.')) {
    response.recording.unsupported = 'prerender needs React 19';
    return {abort() {}};
  }
  const prerenders = registry.require<StaticServer>('react-dom/static.node');
  const api: PrerenderApi = {
    prerender: prerenders.prerenderToNodeStream,
    resumeAndPrerender: prerenders.resumeAndPrerenderToNodeStream,
    resume(postponed, connect) {
      const server = registry.require<ResumingServer>('react-dom/server.node');
      const stream = server.resumeToPipeableStream(element(), postponed, {...options, ...response.callbacks});
      connect(() => stream.pipe(response));
      return stream;
    },
  };
  return new Prerendering(api, request);
};
