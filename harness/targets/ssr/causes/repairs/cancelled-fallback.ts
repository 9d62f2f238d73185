import {holds, isBoundary} from '../../outline/parts.js';
import {dropAttributes, maySuspend, pageRepair} from '../repair.js';

/** Cancelling a suspended fallback finishes a task from inside the finishing of another. */
export const cancelledFallback = pageRepair({
  name: 'cancelled-fallback',
  symptoms: /^onAllReady is called more than once/,
  mend: ({part}) => isBoundary(part) && holds(part.fallback, maySuspend) && dropAttributes(part.node, 'fallback'),
});
