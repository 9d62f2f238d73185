import type {Dom} from '../case/types.js';
import type {Script} from './script.js';

/** A window in which scripts run, in jsdom or in Chromium. */
export interface Page {
  readonly dom: Dom;
  evaluate(script: Script): Promise<void>;
  /** Calls an export of the last bundle that was evaluated. Arguments and result must be JSON. */
  call<T>(name: string, ...args: unknown[]): Promise<T>;
  close(): Promise<void>;
}

/** A Chromium page hung or crashed. In jsdom the same fault takes the process, and the pool judges it. */
export class PageLost extends Error {
  override name = 'PageLost';
}

export const BLANK_DOCUMENT = '<!DOCTYPE html><html><head></head><body></body></html>';
export const BLANK_ORIGIN = 'http://localhost';
