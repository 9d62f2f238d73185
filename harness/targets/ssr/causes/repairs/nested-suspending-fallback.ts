import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {maySuspend, pageRepair} from '../page-repair.js';

/** A late fallback is a segment of the outer boundary, and may be sent after its place has gone. */
export const nestedSuspendingFallback = pageRepair({
  name: 'nested-suspending-fallback',
  symptoms:
    /^\$R|fallback stays|streamed page (has other nodes|hydrates|ends)|^React fails on the server: (A previously unvisited|React error 391)|^the stream is destroyed/,
  rewrite: ({part, ancestors}) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    holds(part.fallback, maySuspend) &&
    dropAttributes(part.node, 'fallback'),
});
