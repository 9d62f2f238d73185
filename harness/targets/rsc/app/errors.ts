import {messageOf} from '../../../case/errors.js';
import {override} from '../../../execution/in-page/globals.js';
import type {NotedError} from './types.js';

export const ABORT_MESSAGE = 'The render was aborted';
export const ABORT_DIGEST = `digest of ${ABORT_MESSAGE}`;

const SILENT = 'log info debug warn trace dir dirxml table assert group groupCollapsed groupEnd'.split(' ');

/** What our `onError` returns. In production it is all that the client learns of an error. */
export function digestOf(error: unknown): string {
  const {digest} = Object(error) as {digest?: unknown};
  return typeof digest === 'string' ? digest : `digest of ${messageOf(error)}`;
}

export function noteOf(error: unknown): NotedError {
  return {name: String((Object(error) as Error).name ?? 'Error'), message: messageOf(error), digest: digestOf(error)};
}

/** A case throws an `Error` when it means to. These come from a mistake. */
export function isAccident({name}: NotedError): boolean {
  return /^(?:Type|Reference|Range)Error$/.test(name);
}

/**
 * Silences the console, and passes on the format of each warning. A development Flight server wraps the console when it
 * loads, so this also lets go of the last one.
 */
export function listenToConsole(onWarning: (format: string) => void): void {
  override(console, Object.fromEntries(SILENT.map(name => [name, () => {}])));
  // React's performance tracks are on only where these exist, and cost more than the render.
  override(console, {timeStamp: undefined, createTask: undefined});
  override(console, {error: (format: unknown) => onWarning(String(format))});
}
