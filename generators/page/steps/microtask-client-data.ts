import type {StepConstruct} from '../construct.js';
import {stepOf} from '../schedule-draft.js';

/** React waits a microtask for a promise, and then replays the component in place of starting again. */
export const microtaskClientData: StepConstruct = {
  name: 'microtask-client-data',
  share: 0.25,
  apply: draft => stepOf(draft, 'hydrate')?.push('microtask') !== undefined,
};
