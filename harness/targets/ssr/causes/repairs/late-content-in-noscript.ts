import {retag} from '../../../../syntax/jsx-edits.js';
import {holds, isBoundary, isElement, isWait} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * To a browser that runs scripts, the content of `<noscript>` is text, so React's script finds no placeholder in it.
 * The repair makes it a `<span>`.
 */
export const lateContentInNoscript = pageRepair({
  name: 'late-content-in-noscript',
  symptoms: /^\$R|streamed page/,
  rewrite({part, ancestors}) {
    if (!isElement(part, 'noscript')) return false;
    const isLate = holds(part.children, isBoundary) || (ancestors.some(isBoundary) && holds(part.children, isWait));
    return isLate && retag(part.node, 'span');
  },
});
