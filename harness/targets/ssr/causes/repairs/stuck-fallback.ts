import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isLarge} from '../../outline/parts.js';
import {isStuck, pageRepair} from '../page-repair.js';

/**
 * React keeps rendering the fallback of large content that is ready, in case it sends that content separately. If the
 * fallback stays suspended, the stream never ends. The repair drops the fallback.
 */
export const stuckFallback = pageRepair({
  name: 'stuck-fallback',
  symptoms: /^the stream never ends/,
  rewrite: ({part}) =>
    isBoundary(part) &&
    holds(part.fallback, isStuck) &&
    isLarge(part.children) &&
    dropAttributes(part.node, 'fallback'),
});
