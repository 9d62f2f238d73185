import type {ReactElement} from 'react';
import type {Registry} from '../../../../execution/in-page/registry.js';
import type {Response} from '../response.js';

export interface RenderRequest {
  registry: Registry;
  element(): ReactElement;
  options: Record<string, unknown>;
  response: Response;
}

/** A render under way. */
export interface Render {
  abort(reason: Error): void;
  /** Stops a prerender, and streams the rest. */
  resume?(): void;
  /** Stops a prerender, and goes on in another. */
  resumePrerender?(): void;
}

export type StartRender = (request: RenderRequest) => Render;

export interface PipeableStream {
  pipe(destination: Response): void;
  abort(reason: Error): void;
}
