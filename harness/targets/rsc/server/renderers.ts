import type {FlightPlan} from '../plan.js';
import type {Destination} from './destination.js';

type Render<Result> = (model: unknown, manifest: object, options: object) => Result;
type Prerender = Render<Promise<{prelude: ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>}>>;

/** What `server.*` and `static.*` export for rendering. Which of them exist depends on the flavour and the release. */
export interface Renderers {
  renderToPipeableStream?: Render<{pipe(destination: Destination): void; abort(reason: unknown): void}>;
  renderToReadableStream: Render<ReadableStream<Uint8Array>>;
  prerender?: Prerender;
  prerenderToNodeStream?: Prerender;
}

/** A Flight render under way. */
export interface Started {
  /** Lets its output flow. */
  pipe(): void;
  abort(reason: unknown): void;
}

/** Starts the renderer that the plan asks for, or the nearest that this React has. */
export function startRender(
  renderers: Renderers,
  {modes}: FlightPlan,
  destination: Destination,
  ...[model, manifest, options]: Parameters<Render<unknown>>
): Started {
  const prefersWeb = modes.includes('web streams');
  const controller = new AbortController();
  const webOptions = {...options, signal: controller.signal};
  const abort = (reason: unknown): void => controller.abort(reason);
  const prerender = (prefersWeb && renderers.prerender) || renderers.prerenderToNodeStream || renderers.prerender;
  if (modes.includes('prerender') && prerender) {
    const prelude = prerender(model, manifest, webOptions).then(result => result.prelude);
    return {abort, pipe: () => void pump(prelude, destination)};
  }
  if (renderers.renderToPipeableStream && !(prefersWeb && renderers.renderToReadableStream)) {
    const stream = renderers.renderToPipeableStream(model, manifest, options);
    return {abort: reason => stream.abort(reason), pipe: () => stream.pipe(destination)};
  }
  const stream = renderers.renderToReadableStream(model, manifest, webOptions);
  return {abort, pipe: () => void pump(stream, destination)};
}

/** React's Web streams enqueue whatever the reader's pace, so backpressure does not apply. */
async function pump(stream: unknown, destination: Destination): Promise<void> {
  try {
    for await (const chunk of (await stream) as AsyncIterable<Uint8Array>) destination.write(chunk);
    destination.end();
  } catch {
    destination.destroy();
  }
}
