import * as t from '@babel/types';
import {unwrap} from '../../../../syntax/jsx-edits.js';
import {nodesOf} from '../../../../syntax/tree.js';
import {isBoundary, isWait} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

const SOURCE_OF_CHANGE = /^(?:use(?:State|Reducer|ActionState|SyncExternalStore)|setState|round)$/;

/**
 * When a boundary suspends again, React hides the server's HTML of a boundary inside it, and then hydrates it as it is:
 * with empty texts and `display: none`. The repair takes the inner boundary away.
 */
export const hydrationBehindAFallback = pageRepair({
  name: 'hydration-behind-a-fallback',
  symptoms: /hydrates with (a|an attribute) mismatch/,
  rewrite({part, ancestors}, page, file) {
    const outer = ancestors.findLast(isBoundary);
    const waitsBeside = page.some(other => isWait(other.part) && other.ancestors.findLast(isBoundary) === outer);
    return isBoundary(part) && outer !== undefined && waitsBeside && changes(file) && unwrap(part.node);
  },
});

function changes(file: t.File): boolean {
  return nodesOf(file).some(node => t.isIdentifier(node) && SOURCE_OF_CHANGE.test(node.name));
}
