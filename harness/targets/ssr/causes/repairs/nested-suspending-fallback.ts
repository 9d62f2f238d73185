import {holds, isBoundary} from '../../outline/parts.js';
import {dropAttributes, maySuspend, pageRepair} from '../repair.js';

/** A late fallback is a segment of the outer boundary, and may be sent after its place has gone. */
export const nestedSuspendingFallback = pageRepair({
  name: 'nested-suspending-fallback',
  symptoms:
    /^\$R|fallback stays|streamed page (has other nodes|hydrates|ends)|^React fails on the server: (A previously unvisited|React error 391)|^the stream is destroyed/,
  mend: ({part, ancestors}) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    holds(part.fallback, maySuspend) &&
    dropAttributes(part.node, 'fallback'),
});
