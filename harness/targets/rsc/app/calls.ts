import {Album} from '../values/album.js';
import type {Picture} from '../values/types.js';
import type {Callable} from './load.js';

/** One call of a server function. */
export interface Call {
  name: string;
  /** Undefined for a call that never reached the function. */
  args?: Picture;
  /** The promise that the caller got. Through Flight it is known only for a call that the client made. */
  result?: Picture;
  /** How many fields the request had. */
  fields?: number;
}

export function pictureOf(value: unknown, errorFields: readonly string[], bringsBuffers = false): Picture {
  const album = new Album(errorFields, bringsBuffers);
  return {root: album.take(value), shots: album.shots};
}

/** Pictures the calls of server functions, while it is listening. Those that a render makes are left alone. */
export class CallLog {
  private calls?: Call[];

  constructor(private readonly errorFields: readonly string[]) {}

  listen(): void {
    this.calls = [];
  }

  stop(): Call[] {
    const {calls = []} = this;
    this.calls = undefined;
    return calls;
  }

  run(name: string, fn: Callable, args: unknown[], {isDirect = false} = {}): unknown {
    if (!this.calls) return fn(...args);
    const call: Call = {name, args: pictureOf(args, this.errorFields, isDirect)};
    this.calls.push(call);
    const result = fn(...args);
    if (isDirect) call.result = pictureOf(result, this.errorFields);
    return result;
  }
}
