import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement, isWait} from '../../outline/parts.js';
import {mayAbort} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/**
 * A `<style>` in a boundary is sent ahead with `media="not all"`, and the script that reveals the boundary enables it.
 * If the boundary fails, nothing does. The repair removes the style.
 */
export const styleInFailedBoundary = pageRepair({
  name: 'style-in-failed-boundary',
  symptoms: /other resources than a client render|responds to clicks/,
  rewrite({part, ancestors}, page, file) {
    if (!isElement(part, 'style') || !part.attributes.has('precedence') || !ancestors.some(isBoundary)) return false;
    const fails = mayAbort(file) || page.some(place => isWait(place.part) && place.part.rejects);
    return fails && overwrite(part.node, fragmentOf());
  },
});
