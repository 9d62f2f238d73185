import {plannedError} from '../../app/resources.js';
import type {Render, RenderRequest} from './types.js';

export interface Prerendered {
  prelude: AsyncIterable<Uint8Array>;
  postponed?: object | null;
}

/** The functions for one kind of stream. Those that go on from a postponed state came with React 19.2. */
export interface PrerenderApi {
  prerender(element: unknown, options: object): Promise<Prerendered>;
  resumeAndPrerender?(element: unknown, postponed: object, options: object): Promise<Prerendered>;
  /** It gives `connect` the function that starts its output flowing. */
  resume(postponed: object, connect: (startPiping: () => void) => void): Render;
}

/** Prerenders until all is ready or a step stops it. Another prerender or a streaming render then takes over. */
export class Prerendering implements Render {
  private readonly pause = plannedError('The prerender was stopped');
  private readonly prelude: Uint8Array[] = [];
  private controller = new AbortController();
  private next: 'resume' | 'prerender' = 'resume';
  private resumed?: Render;
  private abortReason?: Error;

  constructor(
    private readonly api: PrerenderApi,
    private readonly request: RenderRequest,
  ) {
    this.run().catch(request.response.callbacks.onShellError);
  }

  resume(): void {
    this.stopFor('resume');
  }

  resumePrerender(): void {
    this.stopFor('prerender');
  }

  abort(reason: Error): void {
    this.abortReason = reason;
    this.next = 'resume';
    if (this.resumed) this.resumed.abort(reason);
    else this.controller.abort(this.api.resumeAndPrerender ? this.pause : reason);
  }

  private stopFor(next: typeof this.next): void {
    if (!this.api.resumeAndPrerender) this.request.response.recording.unsupported = 'resume needs React 19.2';
    else if (!this.controller.signal.aborted) {
      this.next = next;
      this.controller.abort(this.pause);
    }
  }

  private async run(): Promise<void> {
    const {api, request} = this;
    let postponed = await this.store(api.prerender(request.element(), this.options()));
    while (postponed && this.next === 'prerender' && api.resumeAndPrerender) {
      [this.next, this.controller] = ['resume', new AbortController()];
      postponed = await this.store(api.resumeAndPrerender(request.element(), postponed, this.options()));
    }
    this.send(postponed);
  }

  private options(): object {
    const {options, response} = this.request;
    const {onError, onBrowserBailout} = response.callbacks;
    const unlessPaused = (error: unknown): void => (error === this.pause ? undefined : onError(error));
    return {...options, signal: this.controller.signal, onError: unlessPaused, onBrowserBailout};
  }

  /** The postponed state is stored as JSON between the build and the request. */
  private async store(prerendering: Promise<Prerendered>): Promise<object | undefined> {
    const {prelude, postponed} = await prerendering;
    for await (const chunk of prelude) this.prelude.push(chunk);
    return postponed ? JSON.parse(JSON.stringify(postponed)) : undefined;
  }

  private send(postponed: object | undefined): void {
    const {response} = this.request;
    response.recording.preludeLength = this.prelude.reduce((length, chunk) => length + chunk.length, 0);
    const connect = (sendRest: () => void): void =>
      response.connect(() => {
        for (const chunk of this.prelude) response.write(chunk);
        sendRest();
      });
    if (postponed) {
      this.resumed = this.api.resume(postponed, connect);
      if (this.abortReason) this.resumed.abort(this.abortReason);
      return;
    }
    connect(() => response.end());
    response.callbacks.onShellReady();
    response.callbacks.onAllReady();
  }
}
