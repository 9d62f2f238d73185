export type Callback = 'onShellReady' | 'onShellError' | 'onAllReady' | 'end' | 'destroy';

export interface ServerError {
  name: string;
  message: string;
  /** `planned`: a rejection, an abort, or content that asked to be left to the browser. */
  origin: 'planned' | 'page' | 'react';
}

/** All that one server render did. */
export interface RecordedResponse {
  /** What was written during each of the plan's server steps. */
  writes: Uint8Array[];
  /** The server step at which the stream ended. */
  endedAt?: number;
  calls: Record<Callback, number>;
  /** What `onError` was told. */
  errors: ServerError[];
  shellError?: ServerError;
  /** Errors that no callback was told of, which would have ended a real server's process. */
  uncaught: ServerError[];
  /** Whether an abort came before all was ready. */
  aborted: boolean;
  /** The server step after which the connection was gone. */
  disconnectedAt?: number;
  /** The `Link` header of each call of `onHeaders`, and how many bytes had been written by then. */
  headers: {link: string; written: number}[];
  /** How many of the bytes were prerendered, before there was a request. */
  preludeLength: number;
  wroteAfterEnd: boolean;
  /** False when the server never ran out of work. */
  quiet: boolean;
  /** Why this React cannot run the plan. */
  unsupported?: string;
  /** Why the page, through no fault of React, could not be rendered to its end. */
  pageFault?: string;
}
