import {unwrap} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** The prelude has no place for what was postponed inside a boundary that failed, yet the resumed stream sends it. */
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
