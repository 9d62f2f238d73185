import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isElement, isLarge} from '../../outline/parts.js';
import {maySuspend, pageRepair} from '../page-repair.js';

/**
 * React does not cancel the waiting fallback of content that it may send apart, because that is large or has something
 * to load. It then streams the fallback into a place that has gone. The repair drops the fallback.
 */
export const fallbackOfLargeContent = pageRepair({
  name: 'fallback-of-large-content',
  symptoms:
    /^\$R|fallback stays|streamed page (has other nodes|hydrates|ends)|^React fails on the server: (A previously unvisited|React error 391)|^the stream is destroyed/,
  rewrite: ({part, ancestors}) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    holds(part.fallback, maySuspend) &&
    (isLarge(part.children) || holds(part.children, inner => isElement(inner, 'link', 'img'))) &&
    dropAttributes(part.node, 'fallback'),
});
