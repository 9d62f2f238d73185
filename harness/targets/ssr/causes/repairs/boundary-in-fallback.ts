import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** Its script looks for content that was never sent, or for a place that has gone. */
export const boundaryInFallback = pageRepair({
  name: 'boundary-in-fallback',
  symptoms: /^\$RC throws/,
  rewrite: ({part, fallbackOf}) =>
    isBoundary(part) && fallbackOf.length > 0 && holds(part.children, isWait) && overwrite(part.node, fragmentOf()),
});
