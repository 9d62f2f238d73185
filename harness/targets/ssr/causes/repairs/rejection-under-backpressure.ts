import {isBoundary, isWait} from '../../outline/parts.js';
import {dropSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * React queues the finished part of a boundary to send it ahead. If the boundary fails while that part still waits,
 * because the destination is full or a resumed stream has none yet, React throws. The repair drops the backpressure and
 * the resume.
 */
export const rejectionUnderBackpressure = pageRepair({
  name: 'rejection-under-backpressure',
  symptoms: /^React fails on the server: (Aborted, errored or already flushed|React error 390)/,
  rewrite: ({part, ancestors}, _page, file) =>
    isWait(part) &&
    part.rejects &&
    ancestors.some(isBoundary) &&
    [dropSteps(file, 'backpressure'), dropSteps(file, 'resume')].includes(true),
});
