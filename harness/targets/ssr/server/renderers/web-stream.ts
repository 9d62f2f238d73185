import type {Response} from '../response.js';
import type {Render, RenderRequest} from './types.js';

export type ReactStream = ReadableStream<Uint8Array> & {allReady: Promise<void>};

interface WebServer {
  renderToReadableStream?(element: unknown, options: object): Promise<ReactStream>;
}

/** `renderToReadableStream` of one of react-dom's entry points, which this React may not have. */
export function renderToWebStream(entry: string, request: RenderRequest): Render {
  const {registry, element, response} = request;
  const library = (globalThis as {lockstepLibrary?: object}).lockstepLibrary ?? {};
  const render = entry in library ? registry.require<WebServer>(entry).renderToReadableStream : undefined;
  if (render) return sendWebStream(options => render(element(), options), request);
  response.recording.unsupported = `this React has no renderToReadableStream in ${entry}`;
  return {abort() {}};
}

/** React's Web streams enqueue whatever the reader's pace, so backpressure does not apply. */
export function sendWebStream(
  start: (options: object) => Promise<ReactStream>,
  {options, response}: RenderRequest,
  connect = (startPiping: () => void): void => response.connect(startPiping),
): Render {
  const {onShellReady, onShellError, onAllReady, onError, onBrowserBailout} = response.callbacks;
  const controller = new AbortController();
  start({...options, onError, onBrowserBailout, signal: controller.signal}).then(stream => {
    connect(() => void pump(stream, response));
    onShellReady();
    stream.allReady.then(onAllReady, () => {});
  }, onShellError);
  return {abort: reason => controller.abort(reason)};
}

async function pump(stream: ReactStream, response: Response): Promise<void> {
  try {
    const reader = stream.getReader();
    response.on('close', () => void reader.cancel().catch(() => {}));
    for (let read = await reader.read(); !read.done; read = await reader.read()) response.write(read.value);
    response.end();
  } catch {
    response.destroy();
  }
}
