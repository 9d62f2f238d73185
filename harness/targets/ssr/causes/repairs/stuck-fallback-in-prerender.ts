import {dropAttributes} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary} from '../../outline/parts.js';
import {hasStep} from '../entry-edits.js';
import {isStuck, pageRepair} from '../page-repair.js';

/** A prerender starts each fallback before its content, as a task that nothing cancels. */
export const stuckFallbackInPrerender = pageRepair({
  name: 'stuck-fallback-in-prerender',
  symptoms: /^the stream never ends/,
  rewrite: ({part}, _page, file) =>
    isBoundary(part) &&
    holds(part.fallback, isStuck) &&
    hasStep(file, 'render prerender') &&
    dropAttributes(part.node, 'fallback'),
});
