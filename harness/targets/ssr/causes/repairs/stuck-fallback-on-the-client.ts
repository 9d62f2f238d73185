import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {dropAttributes, isStuck, pageRepair} from '../repair.js';

/** When a fallback suspends in a client render, the outer boundary is retried for the fallback's data alone. */
export const stuckFallbackOnTheClient = pageRepair({
  name: 'stuck-fallback-on-the-client',
  symptoms: /ends with other nodes than a client render/,
  mend: ({part, ancestors}) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    holds(part.children, isWait) &&
    holds(part.fallback, isStuck) &&
    dropAttributes(part.node, 'fallback'),
});
