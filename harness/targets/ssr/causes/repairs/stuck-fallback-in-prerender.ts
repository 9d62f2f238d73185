import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {prerenders} from '../entry-edits.js';
import {isStuck, pageRepair} from '../page-repair.js';

/**
 * A prerender renders each fallback, even of content that is ready, and never ends if one stays suspended. The repair
 * drops the fallback.
 */
export const stuckFallbackInPrerender = pageRepair({
  name: 'stuck-fallback-in-prerender',
  symptoms: /^the stream never ends/,
  rewrite: ({part}, _page, file) =>
    isBoundary(part) && holds(part.fallback, isStuck) && prerenders(file) && dropAttributes(part.node, 'fallback'),
});
