import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {maySuspend, pageRepair} from '../page-repair.js';

/** Cancelling a suspended fallback finishes a task from inside the finishing of another. */
export const cancelledFallback = pageRepair({
  name: 'cancelled-fallback',
  symptoms: /^onAllReady is called more than once/,
  rewrite: ({part}) => isBoundary(part) && holds(part.fallback, maySuspend) && dropAttributes(part.node, 'fallback'),
});
