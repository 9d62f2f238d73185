import {fragmentOf} from '../../../../syntax/jsx-edits.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * Hydration compares an element's one string child with all of its text, which in a `<body>` includes React's inline
 * scripts. The repair wraps the string in a fragment.
 */
export const textAsWholeBody = pageRepair({
  name: 'text-as-whole-body',
  symptoms: /hydrates with a mismatch/,
  rewrite({part}) {
    if (!isElement(part, 'body') || part.children.length !== 1 || part.children[0]?.kind !== 'text') return false;
    if (part.node.children.some(child => child.type === 'JSXFragment')) return false;
    part.node.children = [fragmentOf(part.node.children)];
    return true;
  },
});
