import type {PageError} from '../browser/types.js';
import {gistOf} from './errors.js';

/** Each in the words of development builds, and by its number in production ones. */
const MISMATCH = /Hydration failed because|Text content does not match server|React error #(?:418|425)\b/;
const LEFT_TO_CLIENT =
  /The server (?:could|did) not finish this|Switched to client rendering because the server|React error #419\b/;
const EARLY_UPDATE = /received an (?:early )?update,? before|React error #(?:421|424)\b/;
/** These follow the error that made React start again, or hold it as their cause. */
const RECOVERY = /There was an error (?:while hydrating|during concurrent rendering)|React error #(?:422|423|520)\b/;

export interface Excuses {
  /** How many boundaries the server left to the client. React reports each, once for every attempt to render it. */
  unfinished: number;
  /** How many regions an update could not wait for. React 18 reports each, and any React the root. */
  outrun: number;
  /** An error boundary has caught something. React may first have tried a client render, and then says so. */
  hasCaught: boolean;
  /** What the client render reported too. */
  ownErrors: PageError[];
}

/** The first error that nothing excuses, and what kind of failure it is. */
export function unexpectedError(errors: PageError[], excuses: Excuses): {error: PageError; how: string} | undefined {
  const unexpected = errors.filter(error => !isExcused(error, excuses));
  // A development build also warns of a mismatch, or throws it once more, before it reports it.
  const error =
    unexpected.find(({kind}) => kind === 'recoverable') ??
    unexpected.find(({kind}) => kind === 'uncaught') ??
    unexpected[0];
  return error && {error, how: howOf(error)};
}

export function isMismatch({message}: PageError): boolean {
  return MISMATCH.test(message);
}

function isExcused(error: PageError, {ownErrors, outrun, unfinished, hasCaught}: Excuses): boolean {
  if (ownErrors.some(({message}) => message === error.message)) return true;
  if (error.kind !== 'recoverable') return false;
  if (EARLY_UPDATE.test(error.message)) return outrun > 0;
  if (RECOVERY.test(error.message)) return hasCaught;
  // A boundary that the server gave up is reported in many wordings, and by React 18 in those of the server's error.
  return !isMismatch(error) && unfinished > 0;
}

function howOf(error: PageError): string {
  const {kind, message} = error;
  if (kind === 'warning') return 'an attribute mismatch';
  if (MISMATCH.test(message)) return kind === 'uncaught' ? 'an uncaught mismatch' : 'a mismatch';
  if (LEFT_TO_CLIENT.test(message)) return 'a boundary that the server never finished';
  if (EARLY_UPDATE.test(message)) return 'an update that came too early';
  if (RECOVERY.test(message)) return 'an error that a client render gets past';
  return `${kind === 'uncaught' ? 'an uncaught' : 'a recoverable'} error: ${gistOf(error)}`;
}
