import {isElement} from '../../outline/parts.js';
import {fragmentOf, overwrite, pageRepair} from '../repair.js';

/** When React clears a head, it spares scripts and styles. */
export const scriptInFallbackHead = pageRepair({
  name: 'script-in-fallback-head',
  symptoms: /other nodes than a client render/,
  mend: ({part, ancestors, fallbackOf}) =>
    isElement(part, 'script', 'style') &&
    fallbackOf.length > 0 &&
    ancestors.some(ancestor => isElement(ancestor, 'head')) &&
    overwrite(part.node, fragmentOf()),
});
