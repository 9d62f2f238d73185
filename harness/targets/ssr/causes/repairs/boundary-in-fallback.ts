import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * React still completes a boundary inside a fallback that has gone. The script for it finds nothing to replace, and
 * throws. The repair removes that boundary.
 */
export const boundaryInFallback = pageRepair({
  name: 'boundary-in-fallback',
  symptoms: /^\$RC throws/,
  rewrite: ({part, fallbackOf}) =>
    isBoundary(part) && fallbackOf.length > 0 && holds(part.children, isWait) && overwrite(part.node, fragmentOf()),
});
