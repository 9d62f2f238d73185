import type {App} from '../../ssr/app/types.js';

/** A case's code, as plain data that each side loads afresh. */
export interface FlightApp extends App {
  /** The functions with `'use client'`. Each is a module of its own. */
  modules: string[];
  /** What this release and build send of an Error. */
  errorFields: string[];
}

/** What a directive says of a function. */
export type Side = 'client' | 'server';

/** An error as one side met it. */
export interface NotedError {
  name: string;
  message: string;
  /** The same for an error and for what Flight makes of it. */
  digest: string;
}

/** A call of `preload`, `preinit` or the like, as React passes it on: a letter, and then the arguments. */
export type Hint = [code: string, ...args: unknown[]];
