import type {StepConstruct} from '../construct.js';
import {stepOf} from '../schedule-draft.js';

/** React replays an element only in a transition, and only if its promise settles within a microtask. */
export const replayedHydration: StepConstruct = {
  name: 'replayed-hydration',
  control: 'replay',
  share: 0.5,
  apply: draft => stepOf(draft, 'hydrate')?.splice(1, Infinity, 'transition', 'microtask') !== undefined,
};
