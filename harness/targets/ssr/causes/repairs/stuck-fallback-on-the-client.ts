import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isWait} from '../../outline/parts.js';
import {CONTENT_IS_MISSING, isStuck, pageRepair} from '../page-repair.js';

/**
 * When a fallback suspends in a client render, React retries the outer boundary only for the fallback's data. So
 * content whose own data has come stays hidden. The repair drops the fallback.
 */
export const stuckFallbackOnTheClient = pageRepair({
  name: 'stuck-fallback-on-the-client',
  symptoms: CONTENT_IS_MISSING,
  rewrite: ({part, ancestors}) =>
    isBoundary(part) &&
    ancestors.some(isBoundary) &&
    holds(part.children, isWait) &&
    holds(part.fallback, isStuck) &&
    dropAttributes(part.node, 'fallback'),
});
