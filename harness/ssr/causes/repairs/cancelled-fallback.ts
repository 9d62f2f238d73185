import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {dropAttributes, isStuck, pageRepair} from '../repair.js';

/** Cancelling a suspended fallback finishes a task from inside the finishing of another. */
export const cancelledFallback = pageRepair({
  name: 'cancelled-fallback',
  symptoms: /^onAllReady is called more than once/,
  mend: ({part}) =>
    isBoundary(part) &&
    holds(part.fallback, inner => isWait(inner) || isStuck(inner)) &&
    dropAttributes(part.node, 'fallback'),
});
