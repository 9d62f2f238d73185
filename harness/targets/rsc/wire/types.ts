import type {Hint, NotedError} from '../app/types.js';

/** One write of the Flight server. Bytes are kept as one character each. */
export interface Chunk {
  text: string;
  /** Node's server writes long text as a string, and leaves it to the socket to encode. */
  string?: string;
}

/** What travels from a Flight server to a client. */
export interface Wire {
  /** What was written during each step of the plan. */
  writes: Chunk[][];
  /** The step at which the stream ended. */
  endedAt?: number;
}

/** All that one render of the Flight server did. */
export interface FlightRecording extends Wire {
  /** What `onError` was told. */
  errors: NotedError[];
  /** Errors that no callback was told of, which would have ended a real server's process. */
  uncaught: NotedError[];
  /** What went wrong with the stream or the request, in words. */
  faults: string[];
  warnings: string[];
  /** The hints that the case gave while this render could hear them. */
  hints: Hint[];
  /** Whether an abort came in the midst of work, so that no direct render can tell what was lost. */
  interrupted: boolean;
  /** True for a render of the page, and false for the answer to a call. */
  isRender: boolean;
}

/** One field of a form or of an encoded reply. A file's bytes are kept as one character each. */
export type Field = [name: string, value: string | {bytes: string; type: string; filename: string}];

/** A call of a server function, as the browser sends it. */
export interface ActionRequest {
  id: string;
  body: string | Field[];
}
