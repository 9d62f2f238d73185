import {isElement} from '../../outline/parts.js';
import {dropAttributes, fragmentOf, overwrite, pageRepair} from '../repair.js';

/** A fallback is rendered only when its content waits, and what it asks for outlives it. */
export const resourceInFallback = pageRepair({
  name: 'resource-in-fallback',
  symptoms: /^which tags are hoisted|^all-ready output depends/,
  mend({part, fallbackOf}) {
    if (fallbackOf.length === 0 || !isElement(part)) return false;
    const isResource = part.tag === 'img' || part.attributes.has('precedence') || part.attributes.has('async');
    if (isResource) return overwrite(part.node, fragmentOf());
    const actions = ['action', 'formAction'].filter(
      name => part.attributes.has(name) && part.attributes.get(name) === undefined,
    );
    return dropAttributes(part.node, ...actions);
  },
});
