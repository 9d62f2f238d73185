import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement, isWait} from '../../outline/parts.js';
import {hasStep} from '../entry-edits.js';
import {pageRepair} from '../page-repair.js';

/** Such a style is sent ahead disabled, and only the reveal of a boundary enables it. */
export const styleInFailedBoundary = pageRepair({
  name: 'style-in-failed-boundary',
  symptoms: /other resources than a client render|responds to clicks/,
  rewrite({part, ancestors}, page, file) {
    if (!isElement(part, 'style') || !part.attributes.has('precedence') || !ancestors.some(isBoundary)) return false;
    const fails = hasStep(file, 'abort') || page.some(place => isWait(place.part) && place.part.rejects);
    return fails && overwrite(part.node, fragmentOf());
  },
});
