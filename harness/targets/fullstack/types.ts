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
