import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {hasStep} from '../entry-edits.js';
import {maySuspend, pageRepair} from '../page-repair.js';

/** An abort reaches a fallback only through its boundary's waiting content. One that failed or finished has none. */
export const abortMissesFallback = pageRepair({
  name: 'abort-misses-fallback',
  symptoms: /^the stream never ends after an abort/,
  rewrite: ({part}, _page, file) =>
    isBoundary(part) &&
    holds(part.fallback, maySuspend) &&
    hasStep(file, 'abort') &&
    dropAttributes(part.node, 'fallback'),
});
