import {elementOf, overwrite} from '../../../../syntax/jsx-edits.js';
import {isElement} from '../../outline/parts.js';
import {pageRepair} from '../page-repair.js';

/**
 * When React moves a `<title>` to the head, it leaves no separator in its place, as it does for other tags. The texts
 * around it become one node. The repair wraps the title in a `<span>`.
 */
export const titleBesideText = pageRepair({
  name: 'title-beside-text',
  symptoms: /hydrates with a mismatch|kept apart/,
  rewrite({part, ancestors}, page) {
    const parent = ancestors.findLast(ancestor => isElement(ancestor));
    const namespace = ancestors.findLast(above => isElement(above, 'svg') || isElement(above, 'foreignObject'));
    if (!isElement(part, 'title') || isElement(parent, 'head') || isElement(namespace, 'svg')) return false;
    const hasText = page.some(
      other => other.part.kind === 'text' && other.ancestors.findLast(above => isElement(above)) === parent,
    );
    return hasText && overwrite(part.node, elementOf('span', [{...part.node}]));
  },
});
