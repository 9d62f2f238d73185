import {consumerManifestOf, Modules} from '../app/bundler.js';
import {loadCase, type LoadedCase, type ModuleLoader} from '../app/load.js';
import {Probes} from '../app/probes.js';
import type {FlightApp} from '../app/types.js';
import {type Flavour, type FlightPlan, letsTimePass} from '../plan.js';
import {nameFunction} from '../values/album.js';
import {piecesOf} from './pieces.js';
import type {Wire} from './types.js';

export type CallServer = (id: string, args: unknown[]) => Promise<unknown>;

interface ClientPackage {
  createFromReadableStream?(stream: ReadableStream, options: object): PromiseLike<unknown>;
  createFromFetch?(response: Promise<{body: ReadableStream}>, options: object): PromiseLike<unknown>;
  createFromNodeStream?(stream: object, manifest: object, options: object): PromiseLike<unknown>;
  createServerReference(id: string, callServer?: CallServer): object;
  createTemporaryReferenceSet(): unknown;
  encodeReply(value: unknown, options: object): Promise<string | FormData>;
}

/** One response on its way into a Flight client. */
export interface Connection {
  root: PromiseLike<unknown>;
  takesStrings: boolean;
  push(chunk: Uint8Array | string): void;
  end(): void;
}

export interface ClientOptions {
  flavour: Flavour;
  marksHtml: boolean;
  callServer?: CallServer;
}

export interface Playback {
  /** Called at the step `read`. */
  read?(): void;
  idle(): Promise<unknown>;
}

export function clientEntryOf(flavour: Flavour): string {
  return `react-server-dom-webpack/client.${flavour}`;
}

/** The case's client functions, and the Flight client that finds them. */
export class FlightClient {
  readonly probes: Probes;
  readonly modules: Modules;
  readonly flight: ClientPackage;
  readonly loaded: LoadedCase;

  constructor(
    registry: ModuleLoader,
    private readonly app: FlightApp,
    private readonly plan: FlightPlan,
    private readonly options: ClientOptions,
  ) {
    const {flavour, marksHtml, callServer} = options;
    const isMapped = flavour !== 'browser' && plan.modes.includes('bundle mapped');
    this.probes = new Probes(registry.require('react'), app, marksHtml);
    this.modules = new Modules(this.probes.exported, plan.modes, isMapped ? 'ssr/' : '');
    this.modules.install();
    this.flight = registry.require(clientEntryOf(flavour));
    this.loaded = loadCase(registry, app, (side, name, fn) => {
      if (side === 'client') return this.probes.wrap(name, fn);
      const reference = this.flight.createServerReference(`${name}#${name}`, callServer);
      nameFunction(reference, 'server function', name);
      return reference;
    });
  }

  /** `temporaryReferences` are those of the call that this response answers. */
  connect(answering?: {temporaryReferences: unknown}): Connection {
    const {flight, plan} = this;
    const manifest = consumerManifestOf(this.app.modules, plan.modes);
    const options = {serverConsumerManifest: manifest, callServer: this.options.callServer, ...answering};
    if (flight.createFromNodeStream && !(plan.modes.includes('web streams') && flight.createFromReadableStream)) {
      const listeners: Record<string, (chunk?: unknown) => void> = {};
      const stream = {on: (event: string, listener: () => void) => (listeners[event] = listener)};
      const root = flight.createFromNodeStream(stream, manifest, options);
      return {root, takesStrings: true, push: chunk => listeners['data']?.(chunk), end: () => listeners['end']?.()};
    }
    let controller: ReadableStreamDefaultController;
    const body = new ReadableStream({start: given => void (controller = given)});
    const root = answering
      ? flight.createFromFetch?.(Promise.resolve({body}), options)
      : flight.createFromReadableStream?.(body, options);
    const push = (chunk: unknown): void => controller.enqueue(chunk);
    return {root: root as PromiseLike<unknown>, takesStrings: false, push, end: () => controller.close()};
  }

  /** Gives the connection what the server wrote, step by step, with the plan's steps of the client in between. */
  async play(connection: Connection, wire: Wire, plan: FlightPlan, {read, idle}: Playback): Promise<void> {
    const pieces = piecesOf(wire, plan, connection.takesStrings);
    for (const [index, step] of plan.steps.entries()) {
      if (!letsTimePass(step)) continue;
      if (step.kind === 'read') read?.();
      if (step.kind === 'load') this.modules.release(step.names);
      // The client's step comes first, so that `read` can come before any row.
      if (step.kind === 'read' || step.kind === 'load') await idle();
      for (const {chunk, pauses} of pieces[index] ?? []) {
        connection.push(chunk);
        if (pauses) await idle();
      }
      if (index === wire.endedAt) connection.end();
      await idle();
    }
  }
}
