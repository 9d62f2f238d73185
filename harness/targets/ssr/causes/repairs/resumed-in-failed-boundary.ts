import {unwrap} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * A boundary that failed in a prerender is sent with no placeholders for what still waited inside it. The resumed
 * stream sends that all the same, and its script throws. The repair takes the inner boundary away.
 */
export const resumedInFailedBoundary = pageRepair({
  name: 'resumed-in-failed-boundary',
  symptoms: /^\$RS throws/,
  rewrite({part, ancestors}, _page, file) {
    const hasFailed = ancestors.some(
      above => isBoundary(above) && holds(above.children, inner => isWait(inner) && inner.rejects),
    );
    return isBoundary(part) && hasFailed && hasStep(file, 'resume') && unwrap(part.node);
  },
});
