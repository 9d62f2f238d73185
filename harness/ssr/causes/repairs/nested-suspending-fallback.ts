import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {dropAttributes, pageRepair} from '../repair.js';

/** A late fallback is a segment of the outer boundary, and may be sent after its place has gone. */
export const nestedSuspendingFallback = pageRepair({
  name: 'nested-suspending-fallback',
  symptoms: /^\$R|streamed page/,
  mend: ({part, ancestors}) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    holds(part.fallback, isWait) &&
    dropAttributes(part.node, 'fallback'),
});
