import type {Response} from '../response.js';
import type {StartRender} from './types.js';

type ReactStream = ReadableStream<Uint8Array> & {allReady: Promise<void>};

interface WebServer {
  renderToReadableStream(element: unknown, options: object): Promise<ReactStream>;
}

/** React's Web streams enqueue whatever the reader's pace, so backpressure does not apply. */
export const readable: StartRender = ({registry, element, options, response}) => {
  const server = registry.require<WebServer>('react-dom/server.browser');
  const {onShellReady, onShellError, onAllReady, onError, onBrowserBailout} = response.callbacks;
  const controller = new AbortController();
  server
    .renderToReadableStream(element(), {...options, onError, onBrowserBailout, signal: controller.signal})
    .then(stream => {
      response.connect(() => void pump(stream, response));
      onShellReady();
      stream.allReady.then(onAllReady, () => {});
    }, onShellError);
  return {abort: reason => controller.abort(reason)};
};

async function pump(stream: ReactStream, response: Response): Promise<void> {
  try {
    const reader = stream.getReader();
    for (let read = await reader.read(); !read.done; read = await reader.read()) response.write(read.value);
    response.end();
  } catch {
    response.destroy();
  }
}
