import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {fragmentOf, overwrite, pageRepair} from '../repair.js';

/** Its script looks for content that was never sent, or for a place that has gone. */
export const boundaryInFallback = pageRepair({
  name: 'boundary-in-fallback',
  symptoms: /^\$RC throws/,
  mend: ({part, fallbackOf}) =>
    isBoundary(part) && fallbackOf.length > 0 && holds(part.children, isWait) && overwrite(part.node, fragmentOf()),
});
