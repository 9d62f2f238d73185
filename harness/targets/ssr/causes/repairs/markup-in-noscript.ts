import {isElement, topOf} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * A browser that runs scripts decodes no entity in `<noscript>`, so hydration compares `&gt;` with `>`. The repair
 * empties the element.
 */
export const markupInNoscript = pageRepair({
  name: 'markup-in-noscript',
  symptoms: /hydrates with a mismatch/,
  rewrite({part}) {
    if (!isElement(part, 'noscript')) return false;
    const [text, ...others] = topOf(part.children);
    if (text?.kind !== 'text' || others.length > 0 || !/[<>&"']/.test(text.value ?? '')) return false;
    part.node.children = [];
    return true;
  },
});
