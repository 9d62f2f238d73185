import type * as ReactModule from 'react';
import {Registry} from '../../../execution/in-page/registry.js';
import {plannedError} from '../../ssr/app/resources.js';
import {DirectApp} from '../app/direct.js';
import {ABORT_MESSAGE, digestOf, noteOf} from '../app/errors.js';
import {watchHints} from '../app/hints.js';
import type {Probes} from '../app/probes.js';
import {rootOf} from '../app/root.js';
import type {FlightApp} from '../app/types.js';
import type {FlightPlan} from '../plan.js';
import {FlightClient} from '../wire/client.js';
import type {Field, Wire} from '../wire/types.js';
import type {ServerLoop} from './loop.js';
import {formDataOf} from './replies.js';
import type {HtmlRender, Submission} from './types.js';

interface HtmlStream {
  pipe(destination: object): void;
  abort(reason: unknown): void;
}

/** One render of react-dom's server, on a newly loaded React, that is read once all is ready. */
class AllReady {
  readonly registry: Registry;
  readonly result: HtmlRender = {errors: [], uncaught: [], warnings: [], hints: [], sightings: [], shots: []};
  private readonly server: {renderToPipeableStream(element: unknown, options: object): HtmlStream};

  constructor(loop: ServerLoop, app: FlightApp) {
    loop.reset();
    loop.reportTo(this.result);
    this.registry = new Registry(app.build);
    this.server = this.registry.require('react-dom/server.node');
  }

  start(tree: unknown, {sightings, album}: Probes, formState: unknown): HtmlStream {
    const result = Object.assign(this.result, {sightings, shots: album.shots});
    const decoder = new TextDecoder('utf-8', {ignoreBOM: true});
    let html = '';
    const destination = {
      write(chunk: Uint8Array | string): boolean {
        html +=
          typeof chunk === 'string'
            ? decoder.decode(new TextEncoder().encode(chunk))
            : decoder.decode(chunk, {stream: true});
        return true;
      },
      // React 19.0 pads a chunk with NUL bytes, which is for the `ssr` target to report.
      end: () => result.shellError ?? (result.html = html.replaceAll('\0', '')),
      destroy() {},
      on() {},
    };
    const stream = this.server.renderToPipeableStream(
      rootOf(this.registry.require<typeof ReactModule>('react'), tree).element,
      {
        formState,
        progressiveChunkSize: Infinity,
        onAllReady: () => queueMicrotask(() => stream.pipe(destination)),
        onShellError: (error: unknown) => void (result.shellError ??= noteOf(error)),
        onError(error: unknown): string {
          result.errors.push(noteOf(error));
          return digestOf(error);
        },
      },
    );
    return stream;
  }
}

/** The reference on the server. */
export class DirectServer {
  private direct?: DirectApp;

  /** With `settled`, only those resources ever settle, and the render is aborted once it is idle. */
  constructor(
    private readonly loop: ServerLoop,
    private readonly app: FlightApp,
    private readonly settled?: string[],
  ) {}

  async render(formState?: unknown): Promise<HtmlRender> {
    const render = new AllReady(this.loop, this.app);
    const direct = new DirectApp(render.registry, this.app, 'server');
    this.direct ??= direct;
    const stream = render.start(Promise.resolve(direct.element({ready: this.settled})), direct.probes, formState);
    await this.loop.idle();
    if (this.settled) stream.abort(plannedError(ABORT_MESSAGE));
    await this.loop.idle();
    return Object.assign(render.result, {rendersTwice: direct.rendersTwice});
  }

  /** Takes a form of the first render as a browser posts it before hydration. */
  async submit(fields: Field[]): Promise<Submission> {
    const {formActions, log} = this.direct as DirectApp;
    const submission: Submission = {calls: []};
    const place = fields.findLast(([name]) => name.startsWith('$ACTION_REF_'))?.[0].slice('$ACTION_REF_'.length);
    const {name, bound, action} = formActions[Number(place)] as (typeof formActions)[number];
    const key = fields.find(([field]) => field === '$ACTION_KEY')?.[1];
    log.listen();
    (action(formDataOf(fields)) as Promise<unknown>).then(
      result => (submission.formState = key === undefined ? null : [result, key, name, bound.length - 1]),
      error => (submission.error = noteOf(error)),
    );
    await this.loop.idle();
    return Object.assign(submission, {calls: log.stop()});
  }
}

/** Feeds a recorded response to a Flight client of the plan's flavour, and renders its root. */
export async function renderThroughFlight(
  loop: ServerLoop,
  app: FlightApp,
  plan: FlightPlan,
  wire: Wire,
  formState?: unknown,
): Promise<HtmlRender> {
  const render = new AllReady(loop, app);
  watchHints(render.registry, hint => render.result.hints.push(hint));
  const client = new FlightClient(render.registry, app, plan, {flavour: plan.flavour, marksHtml: true});
  const connection = client.connect();
  const guarded = {
    ...connection,
    push: (chunk: Uint8Array | string) => loop.guarded(() => connection.push(chunk))(),
    end: loop.guarded(connection.end),
  };
  await client.play(guarded, wire, plan, {
    read: () => render.start(connection.root, client.probes, formState),
    idle: () => loop.idle(),
  });
  return render.result;
}
