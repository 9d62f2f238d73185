import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/** Under a transition, an image makes its boundary wait for it, even from a fallback that is never sent. */
export const imageInNestedFallback = pageRepair({
  name: 'image-in-nested-fallback',
  symptoms: /^prerendered output is not|^all-ready output depends/,
  rewrite: ({part, ancestors, fallbackOf}) =>
    isElement(part, 'img') &&
    fallbackOf.length > 0 &&
    ancestors.some(isBoundary) &&
    ancestors.some(above => above.kind === 'wrapper' && above.name === 'ViewTransition') &&
    overwrite(part.node, fragmentOf()),
});
