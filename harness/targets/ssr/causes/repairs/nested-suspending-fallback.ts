import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {maySuspend, type PageRepair, pageRepair} from '../page-repair.js';

export const DROP_NESTED_FALLBACK: Omit<PageRepair, 'name'> = {
  symptoms:
    /^\$R|fallback stays|streamed page (has other nodes|hydrates|ends)|^React fails on the server: (A previously unvisited|React error 391)|^the stream is destroyed/,
  rewrite: ({part, ancestors}) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    holds(part.fallback, maySuspend) &&
    dropAttributes(part.node, 'fallback'),
};

/**
 * When the fallback of a nested boundary waits for data, React streams it as a late part of the outer boundary. It may
 * do so after the content has taken the fallback's place. The repair drops the fallback.
 */
export const nestedSuspendingFallback = pageRepair({name: 'nested-suspending-fallback', ...DROP_NESTED_FALLBACK});
