import {isWait} from '../../outline/parts.js';
import {dropSteps, hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** React ends the stream when a failed boundary was the last task, though content still waits for the destination. */
export const failureUnderBackpressure = pageRepair({
  name: 'failure-under-backpressure',
  symptoms: /^bytes are written after the end/,
  rewrite: ({part}, _page, file) =>
    isWait(part) && (part.rejects || hasStep(file, 'abort')) && dropSteps(file, 'backpressure'),
});
