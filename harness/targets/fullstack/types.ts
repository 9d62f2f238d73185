import type {Run} from '../compiler/trace.js';

/** When the server gets each resource. Those that are not named settle last, one by one. */
export interface Settlements {
  /** Before the render starts. */
  ready: string[];
  /** One group at a time. */
  groups: string[][];
}

export interface FullstackRun extends Run {
  settlements: Settlements;
}

/** What the step of hydration shows when React reported an error and rendered on the client. */
export const RECOVERED = 'a recoverable error';
