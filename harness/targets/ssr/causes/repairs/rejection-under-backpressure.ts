import {isBoundary, isWait} from '../../outline/parts.js';
import {dropSteps} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** A segment that is queued to be sent ahead can fail while it waits for the destination: a full one, or none yet after a resume. */
export const rejectionUnderBackpressure = pageRepair({
  name: 'rejection-under-backpressure',
  symptoms: /^React fails on the server: (Aborted, errored or already flushed|React error 390)/,
  rewrite: ({part, ancestors}, _page, file) =>
    isWait(part) &&
    part.rejects &&
    ancestors.some(isBoundary) &&
    [dropSteps(file, 'backpressure'), dropSteps(file, 'resume')].includes(true),
});
