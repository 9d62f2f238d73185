import {holds, isBoundary, isElement, isLarge} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';
import {DROP_NESTED_FALLBACK} from './nested-suspending-fallback.js';

/**
 * React does not cancel the waiting fallback of content that it may send apart, because that is large or has something
 * to load. It then streams the fallback into a place that has gone. The repair drops the fallback.
 */
export const fallbackOfLargeContent = pageRepair({
  name: 'fallback-of-large-content',
  symptoms: DROP_NESTED_FALLBACK.symptoms,
  rewrite(place, page, file) {
    const {part} = place;
    return (
      isBoundary(part) &&
      (isLarge(part.children) || holds(part.children, inner => isElement(inner, 'link', 'img'))) &&
      DROP_NESTED_FALLBACK.rewrite(place, page, file)
    );
  },
});
