import {fragmentOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * When the client replaces a fallback document, it keeps the scripts and styles of that fallback's head. The repair
 * removes them.
 */
export const scriptInFallbackHead = pageRepair({
  name: 'script-in-fallback-head',
  symptoms: /other nodes than a client render/,
  rewrite: ({part, ancestors, fallbackOf}) =>
    isElement(part, 'script', 'style') &&
    fallbackOf.length > 0 &&
    ancestors.some(ancestor => isElement(ancestor, 'head')) &&
    overwrite(part.node, fragmentOf()),
});
