import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isLarge} from '../../outline/parts.js';
import {isStuck, pageRepair} from '../page-repair.js';

/** React does not cancel the fallback of content that it may yet outline. */
export const stuckFallback = pageRepair({
  name: 'stuck-fallback',
  symptoms: /^the stream never ends/,
  rewrite: ({part}) =>
    isBoundary(part) &&
    holds(part.fallback, isStuck) &&
    isLarge(part.children) &&
    dropAttributes(part.node, 'fallback'),
});
