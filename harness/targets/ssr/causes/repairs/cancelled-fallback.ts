import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {maySuspend, pageRepair} from '../page-repair.js';

/**
 * When the last content finishes, React cancels its waiting fallback. Both the finishing and the cancelling then see
 * that no task is left, and each calls `onAllReady`. The repair drops the fallback.
 */
export const cancelledFallback = pageRepair({
  name: 'cancelled-fallback',
  symptoms: /^onAllReady is called more than once/,
  rewrite: ({part}) => isBoundary(part) && holds(part.fallback, maySuspend) && dropAttributes(part.node, 'fallback'),
});
