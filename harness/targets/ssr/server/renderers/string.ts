import type {StartRender} from './types.js';

interface LegacyServer {
  renderToString(element: unknown, options: object): string;
}

const CLIENT_RENDERED = '<!--$!-->';
const SUSPENDED_OUTSIDE_BOUNDARY = /suspended while responding to synchronous input|React error #426\b/;

export const string: StartRender = ({registry, element, options, response}) => {
  const server = registry.require<LegacyServer>('react-dom/server.node');
  const {recording, callbacks} = response;
  try {
    const html = server.renderToString(element(), options);
    // It has no `onError`: a boundary that fails or has to wait is left to the client without a word.
    if (html.includes(CLIENT_RENDERED))
      recording.errors.push({name: 'Error', message: 'renderToString', origin: 'planned'});
    response.connect(() => {
      response.write(html);
      response.end();
    });
    callbacks.onShellReady();
    callbacks.onAllReady();
  } catch (error) {
    callbacks.onShellError(error);
    if (SUSPENDED_OUTSIDE_BOUNDARY.test(String(error)))
      recording.unsupported = 'renderToString cannot wait for the shell';
  }
  return {abort() {}};
};
