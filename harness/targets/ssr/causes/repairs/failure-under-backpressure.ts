import {isWait} from '../../outline/parts.js';
import {dropSteps, hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * When the last task is a boundary that fails, React 18 ends the stream, though content still waits for a full
 * destination and is written afterwards. The repair drops the backpressure.
 */
export const failureUnderBackpressure = pageRepair({
  name: 'failure-under-backpressure',
  symptoms: /^bytes are written after the end/,
  rewrite: ({part}, _page, file) =>
    isWait(part) && (part.rejects || hasStep(file, 'abort')) && dropSteps(file, 'backpressure'),
});
