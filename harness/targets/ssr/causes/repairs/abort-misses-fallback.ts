import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {mayAbort} from '../entry-edits.js';
import {maySuspend, pageRepair} from '../page-repair.js';

/**
 * An abort ends a waiting fallback only by way of its boundary's waiting content. If that content has already failed or
 * finished, the fallback waits on and the stream never ends. The repair drops the fallback.
 */
export const abortMissesFallback = pageRepair({
  name: 'abort-misses-fallback',
  symptoms: /^the stream never ends after an abort/,
  rewrite: ({part}, _page, file) =>
    isBoundary(part) && holds(part.fallback, maySuspend) && mayAbort(file) && dropAttributes(part.node, 'fallback'),
});
