import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isBoundary, isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * Under a `ViewTransition`, React sends a boundary that holds an image separately, so that the reveal can wait for the
 * image. It does so even if the image is in a fallback that is never sent. The repair removes the image.
 */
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
