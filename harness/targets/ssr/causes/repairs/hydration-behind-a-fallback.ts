import {unwrap} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isWait} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * When a boundary suspends again, React hides the server's HTML of a boundary inside it, and then hydrates it as it is:
 * with empty texts and `display: none`. The repair takes the inner boundary away.
 */
export const hydrationBehindAFallback = pageRepair({
  name: 'hydration-behind-a-fallback',
  symptoms: /hydrates with (a|an attribute) mismatch/,
  rewrite({part, ancestors}, page) {
    const outer = ancestors.findLast(isBoundary);
    const waitsBeside = page.some(other => isWait(other.part) && other.ancestors.findLast(isBoundary) === outer);
    return isBoundary(part) && outer !== undefined && waitsBeside && unwrap(part.node);
  },
});
